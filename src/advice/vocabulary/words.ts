// The words that mean something by themselves in other languages: values, types, statements, modules and globals.
import type { Advice } from "../advice.js";
import { capitalised } from "../wording.js";
import { type Phrase, phraseFor } from "./phrase.js";

export const WORDS: readonly Phrase[] = [
  ["None nil undefined NULL Nil nullptr", "null"],
  ["True TRUE", "true"],
  ["False FALSE", "false"],
  ["self Self This", "this"],
  ["Infinity", "Num.infinity"],
  ["NaN", "Num.nan"],
  ["PI M_PI", "Num.pi"],
  ["Array ArrayList Vector LinkedList list", "List"],
  ["Dict Dictionary Hash HashMap Table dict", "Map"],
  ["Number Integer Int Float Double int float double", "Num"],
  ["Str str string", "String"],
  ["Boolean bool boolean", "Bool"],
  ["Function Func Lambda Proc", "Fn"],
  ["Coroutine Thread Generator", "Fiber"],
  ["Iterable Iterator Enumerable", "Sequence"],
];

const TYPES: readonly Phrase[] = [
  ...WORDS,
  ["void null", "Null"],
  ["any", "Object"],
  ["long float64", "Num"],
  ["char", "String"],
];

const STATEMENTS: readonly Phrase[] = [
  [
    "try catch except rescue finally ensure begin",
    "var fiber = Fiber.new {\n  …\n}\nfiber.try()\nif (fiber.error) System.print(fiber.error)",
    "Wren has no try, catch or finally. Run the code in a fiber with '.try()', which catches an abort.",
  ],
  [
    "switch case when match default",
    "if (value == …) {\n  …\n} else if (value == …) {\n  …\n}",
    "Wren has no switch or case. Use 'if' and 'else if', or look the value up in a map.",
  ],
  ["do repeat loop", "while (true) {\n  …\n  if (…) break\n}", "Wren's only loops are 'while' and 'for'."],
  ["with", 'File.open("path") {|file| … }', "Wren has no 'with'. A method that takes a block does that job."],
  ["enum", "class Name {\n  static first { 0 }\n  …\n}", "Wren has no enums. Use a class with static getters."],
  ["struct record type", "class Name {\n  construct new(x) { _x = x }\n}", "Wren has no structs. Use a class."],
  ["interface trait protocol implements", "", "Wren has no interfaces: any class with the right methods will do."],
  ["module namespace", "", "Each file is a module. To group functions, use a class with static methods."],
  ["package", "", "Wren has no packages to declare: each file is a module. Remove the line."],
  ["global nonlocal", "", "A block sees the variables around it, and a method the capitalised ones of its module."],
  ["end endif fi done", "", "A block ends with '}', and starts with '{' at the end of the line that opens it."],
  ["pass", "", "Wren has no 'pass'. A block may be empty: {}."],
  ["next", "", "Wren's word for going on to the next turn of a loop is 'continue'."],
  ["goto", "", "Wren has no goto. Use a loop, with 'break' or 'continue'."],
  ["defer", "", "Wren has no 'defer'. Put the code at the end, or after a fiber's '.try()' if there may be an abort."],
];

const MODULES: readonly Phrase[] = [
  ["math cmath", "", "Wren needs no import for mathematics: write x.sqrt, x.floor, x.pow(2) or Num.pi."],
  ["fmt stdio iostream console system core", "", "Wren needs no import to print: System.print is always there."],
  ["string strings list map collections array util", "", "Wren needs no import for strings, lists and maps."],
  ["fs file path stdin readline", "", 'Files and standard input are in the module "io": import "io" for File, Stdin.'],
  ["sys process", "", 'Arguments and exit are in the module "os": import "os" for Process.'],
  ["time datetime", "", 'System.clock gives the time in seconds, and there is: import "timer" for Timer.'],
  ["json re regex http", "", "Wren has no such module built in."],
];

/** The globals of JavaScript that Wren has nothing like. */
const ONLY_IN_JS =
  "document window navigator localStorage sessionStorage fetch requestAnimationFrame setInterval " +
  "Promise RegExp URL WebSocket Intl globalThis";
/** Wren has its own way to do a part of what these do, which suits a program that uses no JavaScript. */
const ALSO_IN_WREN = "Date JSON Set performance setTimeout";

export const wrenWordFor = (word: string): string | undefined => phraseFor(WORDS, word)?.[1];
export const foreignModuleNote = (name: string): string | undefined => phraseFor(MODULES, name.toLowerCase())?.[2];

export function isJsGlobal(name: string, usesJavaScript: boolean): boolean {
  return `${ONLY_IN_JS} ${usesJavaScript ? ALSO_IN_WREN : ""}`.split(" ").includes(name);
}

/** For the first word of a statement that Wren lacks. */
export function statementAdvice(word: string): Advice | undefined {
  const [, code, says] = phraseFor(STATEMENTS, word) ?? [];
  return says === undefined ? undefined : { says, write: code || undefined };
}

/** Wren's name for another language's type. */
export function wrenType(type: string): string {
  if (type.endsWith("[]")) return `List[${wrenType(type.slice(0, -2))}]`;
  const nameFor = (word: string): string =>
    phraseFor(TYPES, word)?.[1] ?? wrenWordFor(capitalised(word)) ?? capitalised(word);
  const bracketed = type.replaceAll("<", "[").replaceAll(">", "]");
  return bracketed.replace(/\b[a-z]\w*/g, nameFor);
}
