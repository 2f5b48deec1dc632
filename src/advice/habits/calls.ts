// `name(…)` is a call in most languages. What it should be in Wren depends on what the name is.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import { builtInModuleWith } from "../../knowledge/library.js";
import { bareClassRule, withArguments } from "../sends/classes.js";
import { parseSignature } from "../sends/failed-send.js";
import { isAmong } from "../source/patterns.js";
import { codeOfWords, itemsOf } from "../source/words.js";
import { lackOfFunction, translateFunction } from "../vocabulary/functions.js";
import { isJsGlobal } from "../vocabulary/words.js";
import { asOperand, didYouMean, withNote } from "../wording.js";
import { draft, example, type Found, filled, fix, fixIf, type Habits, isFree, type Mend, type Test } from "./habit.js";

const NO_NEW = "Wren has no 'new' keyword: a constructor is a method of the class.";
const CALL = "<name> ( <any> )";

/** For a match whose first capture is the function's name, and whose second, if any, has its arguments. */
function foreignFunction(found: Found, name = found.texts[1] ?? "", list = found.words[2] ?? []): Mend | undefined {
  // Only what has a translation is worth mending inside.
  if (translateFunction(name, []) === undefined && !/^System\.(print|write)$/.test(name)) return undefined;
  const isFormat = (index: number): boolean => index === 0 && /printf|format/i.test(name);
  const values = itemsOf(list).map((item, index) => (isFormat(index) ? codeOfWords(item) : found.inWren(item)));
  const { code = "", note, isComplete } = translateFunction(name, values) ?? {};
  const says = withNote(lackOfFunction(name), note);
  if (code === "" || code.startsWith("for ")) return { kind: "example", code, says };
  const last = found.words[0]?.at(-1);
  const isAlone = isAmong(found.first.previous, "¶ ( [ , = in return") && isAmong(last?.next, "¶ ) ] , ; :");
  const hasOption = list.some(({ type, parent }) => type === "=" && parent === list[0]?.parent);
  return { kind: isComplete && !hasOption ? "fix" : "draft", code: isAlone ? code : asOperand(code), says };
}

function construction(found: Found, rule: string): Mend {
  const { draft } = found.place;
  const name = found.words[1]?.[0]?.text ?? "";
  const known = draft.valueOf(name)?.owner;
  const module = draft.declares(name) ? undefined : builtInModuleWith(name);
  const isForeign = known ? !known.declared : !module && !draft.declares(name);
  const foreign = isForeign ? foreignFunction(found, name) : undefined;
  if (foreign !== undefined) return known ? { ...foreign, says: `${rule} A literal needs none.` } : foreign;
  const made = known?.constructors.map(parseSignature).filter(({ kind }) => kind === "method") ?? [];
  const [maker, other] = made.filter(({ parameters }) => parameters.length === itemsOf(found.words[2] ?? []).length);
  const code = filled(`${known?.builds ? withArguments(known) : name}.${(maker ?? made[0])?.name ?? "new"}($2)`, found);
  const need = known?.builds ? bareClassRule(known) : module && `It needs: import "${module}" for ${name}.`;
  return { kind: maker && !other ? "fix" : "draft", code, says: withNote(rule, need) };
}

/** The name is a variable that holds one of these classes' instances. */
const holds =
  (...classes: string[]): Test =>
  ({ first: { text }, place }) =>
    place.sees(text) && classes.includes(place.draft.valueOf(text)?.name ?? "");
const isVariable: Test = ({ first, place }) => first.previous?.type !== "|>" && place.sees(first.text);

function callOfClass(found: Found): Mend | undefined {
  const { draft } = found.place;
  const { text } = found.first;
  const isDeclared = draft.declarationsOf(text).some(({ previous }) => previous?.type === "class");
  const isClass = draft.declares(text) ? (draft.valueOf(text)?.isStatic ?? isDeclared) : builtInModuleWith(text);
  const says = `${text} is a class. An instance is made by sending it a constructor.`;
  return isClass && found.first.previous?.type !== "|>" ? construction(found, says) : undefined;
}

function bareCall(found: Found): Mend | undefined {
  const { draft, methodBrace, self } = found.place;
  const { text: name, previous } = found.first;
  if (name === "assert" || previous?.type === "|>") return undefined;
  const drafted = (code: string, says: string): Mend => ({ kind: "draft", code: filled(code, found), says });
  const isIt = (signature: string): boolean => signature.startsWith(`${name}(`);
  const isOwn = methodBrace && (self?.signatures.some(isIt) || draft.defines(name));
  if (methodBrace && /^[a-z]/.test(name)) return isOwn ? undefined : foreignFunction(found);
  if (isOwn)
    return drafted("this.$1($2)", "A capitalised name is a variable, so a method with one needs its receiver.");
  const holder = draft.knowledge.classes.find(
    ({ declared, statics }) => declared && [...statics.own.keys()].some(isIt),
  );
  if (holder)
    return drafted(`${holder.name}.$1($2)`, `'${name}' is a method of ${holder.name}, and needs its receiver.`);
  if (isJsGlobal(name, draft.usesJavaScript)) {
    const says = `${name} is a global of JavaScript. It needs: import "js" for ${name}.`;
    return drafted(/^[A-Z]/.test(name) ? "$1.new($2)" : "$1.call($2)", says);
  }
  const nearest = nearSpellings(name, draft.module.symbols?.moduleVariables.keys() ?? []).find((near) => near !== name);
  const rule = "A function is made with Fn.new { … } and called with '.call', and a method needs a receiver.";
  const says = `Nothing here is named '${name}'. ${nearest ? didYouMean([nearest]) : rule}`;
  return foreignFunction(found) ?? { kind: "example", code: "", says };
}

function qualifiedCall(found: Found): Mend | undefined {
  const { first, texts, words, place } = found;
  const isOwnPrint = /^System\.(print|write)$/.test(texts[1] ?? "") && itemsOf(words[2] ?? []).length < 2;
  const isForeign = first.text === "System" ? !isOwnPrint : first.next?.type === "." && !place.sees(first.text);
  return isForeign ? foreignFunction(found) : undefined;
}

/** Only the start of `Math.PI.floor` is the constant, and `Math.floor` by itself is no value. */
function constant(found: Found): Mend | undefined {
  const [name = ""] = found.texts;
  const isConstant = translateFunction(name, [])?.isComplete && !isAmong(found.words[0]?.at(-1)?.next, "(");
  const isForeign = found.first.text === "System" || !found.place.sees(found.first.text);
  return isConstant && isForeign ? foreignFunction(found, name, []) : undefined;
}

function withoutParentheses(found: Found): Mend | undefined {
  const [, name = ""] = found.texts;
  if (isAmong(found.words[2]?.[0], "¶ ( =") || found.place.sees(name)) return undefined;
  if (/^(assert|System\.(print|write))$/.test(name)) return { kind: "fix", code: filled("$1($2)", found) };
  return /^(print|puts|echo|println)$/.test(name) ? foreignFunction(found) : undefined;
}

const isOwnField: Test = ({ place, texts: [, , name = ""], words }) => {
  const isSend = place.draft.defines(name) || place.self?.find(name) || isAmong(words[2]?.[0]?.next, "( {");
  return place.self?.isStatic === false && place.self.next !== "unknown" && !isSend && !place.sees("self");
};

/** The line fails for another reason, and its mended form should not fail on one of these. */
const isCoreMethod: Test = ({ first, place: { draft } }) =>
  !draft.defines(first.text) && !draft.words.some(({ type }) => type === "import");

export const CALLS: Habits = {
  "A list of a given size comes from List.filled.": [draft("new <name> [ <item> ]", "List.filled($2, 0)")],
  [NO_NEW]: [["new <type> ( <any> )", (found) => construction(found, NO_NEW)], example("new <Capital>", "$1.new()")],
  "A field's name starts with an underscore, and a static field's with two.": [
    fix("@ @ <name>", "__$1"),
    fix("@ <name>", "_$1", ({ place }) => place.methodBrace),
    fix("this . # <name>", "_$1"),
  ],
  "A constructor calls that of its superclass with just 'super'.": [fix("super <group> . __init__", "super")],
  "A field needs only an underscore before its name, and no '$1'.": [
    fix("this|self . <field>", "$2"),
    draft("this|self . <lowercase>", "_$2", isOwnField),
  ],
  "Fields are private, even from other objects of their class. Give the class a getter or a setter, and send that.": [
    example(". <field>"),
  ],
  "'$1' is a field. To call a function in it, use '.call'.": [fix("<field> ( <any> )", "$1.call($2)")],
  "A function that a call gives is called with '.call' too.": [
    fix(") <joined> (", ").call(", ({ first }) => !isAmong(first.parent?.previous, "if while for")),
  ],
  "A class's arguments are in square brackets.": [
    draft(CALL, "$1[$2]", ({ first, place }) => place.draft.valueOf(first.text)?.owner.builds),
  ],
  "An element of '$1' is read with square brackets.": [draft(CALL, "$1[$2]", holds("List", "Map", "String"))],
  "'$1' is a number, and cannot be called. To multiply, use '*'.": [
    example(CALL, "", (found) => holds("Num")(found) && !translateFunction(found.first.text, [])),
  ],
  "'$1' is a variable. A function in a variable is called with '.call'.": [
    [CALL, (found) => callOfClass(found) ?? (holds("Num")(found) ? foreignFunction(found) : undefined)],
    fixIf(holds("Fn"), CALL, "$1.call($2)", isVariable),
  ],
  "Arguments are in parentheses.": [
    [CALL, bareCall],
    ["<path> ( <any> )", qualifiedCall],
    ["<name> . <name>", constant],
    ["<start> <path> <spaced> <any> <end>", withoutParentheses],
  ],
  "Wren's word for '$1' is 'null'.": [fix("None|nil|undefined|NULL|nullptr", "null", isFree)],
  "Wren's word for '$0' is 'true'.": [fix("True", "true", isFree)],
  "Wren's word for '$0' is 'false'.": [fix("False", "false", isFree)],
  "Wren's word for '$0' is 'this'.": [fix("self", "this", isFree)],
  "Wren's name for '$1' is 'count'.": [
    fix("<dot> length|size ( )", "count", isCoreMethod),
    fix("<dot> length|size", "count", isCoreMethod),
  ],
  "Wren's name for '$1' is 'add'.": [draft("<dot> push|append", "add", isCoreMethod)],
  "Wren's name for '$1' is 'each'.": [fix("<dot> forEach|foreach", "each", isCoreMethod)],
  "Wren's name for '$1' is 'where', which gives a lazy sequence.": [
    draft("<dot> filter|select", "where", isCoreMethod),
  ],
  "Wren's name for '$1' is 'contains'.": [fix("<dot> includes|include", "contains", isCoreMethod)],
};
