import { decodeText } from "../../../runtime/core/utf8.js";
import type { WrenFrame } from "../../../runtime/trace/frames.js";
import { Knowledge } from "../../knowledge/knowledge.js";
import type { KnownProgram } from "../../knowledge/known-program.js";
import { codeOf } from "../../knowledge/sites.js";
import { type Advice, textOf } from "../advice.js";
import { adviseOnMissingModule, adviseOnMissingVariable } from "../imports.js";
import { MAP_ENTRIES } from "../sends/core-classes.js";
import { whyNull } from "../sends/nulls.js";
import { sealedClassAdvice } from "./classes.js";
import { missingMethod } from "./missing-method.js";
import { badSubscript, notNumber, notString, tooFew } from "./operands.js";
import { endlessRecursion } from "./recursion.js";
import { Scene } from "./scene.js";

export interface UncaughtAbort {
  /** In bytes. */
  message: string;
  /** The nearest signatures that the runtime has found, for a class that the sources do not show. */
  hint?: string | undefined;
  frames: readonly WrenFrame[];
}

type Rule = [message: RegExp, advice: string | ((scene: Scene, ...parts: string[]) => Advice | undefined)];

function failedImport(scene: Scene, name: string): Advice | undefined {
  const { module, knowledge } = scene;
  const importer = module?.source.module ?? "";
  const node = module?.symbols?.imports.find((each) => knowledge.program.nameOf(each, importer) === name);
  return module && node && adviseOnMissingModule(node, module.source, knowledge.program);
}

function notClass(scene: Scene, name: string): Advice | undefined {
  const { module, knowledge } = scene;
  const superclass =
    module && knowledge.classesOf(module).find((known) => known.name === name)?.declared?.info.node.superclass;
  return (
    superclass &&
    (whyNull(knowledge, superclass, module) ?? { says: `${codeOf(module, superclass)} is not a class here.` })
  );
}

function notClassOperand({ sends }: Scene): Advice | undefined {
  const [site, other] = sends.filter(({ node }) => node.signature.name === "is");
  const [right] = site?.node.arguments ?? [];
  if (site === undefined || right === undefined || other !== undefined) return undefined;
  const write = `${codeOf(site.module, site.node.receiver)} == ${codeOf(site.module, right)}`;
  return { says: "'is' tests the class of a value. Values are compared with '=='.", write };
}

function badKey(scene: Scene): Advice {
  if (scene.sends.some(({ node }) => scene.is(node.arguments[0], "MapEntry"))) return { says: MAP_ENTRIES };
  const says = "A key is a number, a string, a Bool, null, a range or a class.";
  return { says: `${says} For a list or an object, use a string made from it, such as its '.toString'.` };
}

const RULES: Rule[] = [
  [/^(.+) does not implement '(.+)'\.$/, missingMethod],
  [/^Right operand must be a string\.$/, notString],
  [/^Right operand must be a number\.$/, notNumber],
  [/^Right operand must be a class\.$/, notClassOperand],
  [/^Subscript (out of bounds|must be an integer|must be a number)/, badSubscript],
  [/^Function expects more arguments\.$/, tooFew],
  [/^Stack overflow\.$/, endlessRecursion],
  [/^Could not load module '(.*)'\.$/, failedImport],
  [
    /^Could not find a variable named '(.*)' in module '(.*)'\.$/,
    ({ knowledge }, name, module) => adviseOnMissingVariable(name, module, knowledge.program),
  ],
  [/^Class '(.*)' cannot inherit from a non-class object\.$/, notClass],
  [
    /^Class '(.*)' cannot inherit from built-in class '(.*)'\.$/,
    (_, name, superclass) => sealedClassAdvice(name, superclass),
  ],
  [/^Key must be a value type\.$/, badKey],
  [/^Index out of bounds\.$/, "Indexes run from 0 to the count less one, and -1 is the last."],
  [/^Argument must be a string\.$/, "Nothing is converted to a string by itself. Use the value's '.toString'."],
  [/^Argument must be a function\.$/, "Pass a block in braces, as in Fn.new { … } or Fiber.new { … }."],
  [/^Comparer must be a function\.$/, "Pass a block that says whether a comes before b: sort {|a, b| a < b }."],
  [
    /^Cannot call a finished fiber\.$/,
    "A fiber runs only once. Test its '.isDone' before calling it, or make a new one.",
  ],
  [
    /^Function cannot take more than one parameter\.$/,
    "A fiber's block takes at most one value. Pass several in a list.",
  ],
  [/^Can't reduce an empty sequence\.$/, "Give 'reduce' a value to start from, as in reduce(0) {|a, b| a + b }."],
  [/^Delimiter must be a non-empty string\.$/, "For the characters of a string, use '.toList'."],
];

/** The lines that go under the message of an abort that nothing caught. */
export function adviseOnAbort({ message, hint, frames }: UncaughtAbort, program: KnownProgram): string | undefined {
  const text = decodeText(message);
  const [pattern, rule] = RULES.find(([pattern]) => pattern.test(text)) ?? [];
  if (typeof rule !== "function") return rule ?? hint;
  const advice = rule(new Scene(new Knowledge(program), frames), ...(pattern?.exec(text)?.slice(1) ?? []));
  return advice ? textOf(advice) : hint;
}
