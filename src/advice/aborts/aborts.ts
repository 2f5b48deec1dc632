// An abort has only the interpreter's message, which is fixed, and so stands for a code.
import { decodeText } from "../../../runtime/core/utf8.js";
import type { WrenFrame } from "../../../runtime/trace/frames.js";
import type { KnownProgram } from "../../knowledge/known-program.js";
import { codeOf } from "../../knowledge/sites.js";
import { type Advice, textOf } from "../advice.js";
import { adviseOnMissingModule, adviseOnMissingVariable } from "../imports.js";
import { sealedClassAdvice } from "../sends/classes.js";
import { MAP_ENTRIES } from "../sends/core-classes.js";
import type { FailedSend } from "../sends/failed-send.js";
import { whyNull } from "../sends/nulls.js";
import { tooFewArguments, wrongOperand } from "../sends/operands.js";
import { missingMethod, notSequence } from "./missing-method.js";
import { endlessRecursion } from "./recursion.js";
import { type Scene, sceneOf } from "./scene.js";

export interface UncaughtAbort {
  /** In bytes. */
  message: string;
  /** The nearest signatures that the runtime has found, for a class that the sources do not show. */
  hint?: string | undefined;
  frames: readonly WrenFrame[];
}

/** A string is said whatever the line has. A function is also given the groups of the message's pattern. */
type Explanation = string | ((scene: Scene, ...groups: string[]) => Advice | undefined);
type Suspect = (send: FailedSend) => unknown;

/** For a line with just one suspect. In the advice, `$0` is its receiver and `$1` its first argument. */
function on(isSuspect: Suspect, says: string, write?: string, applies = isSuspect): Explanation {
  return ({ sends }) => {
    const [send, other] = sends.filter(isSuspect);
    return send && !other && applies(send) ? send.show(says, write) : undefined;
  };
}

function sent(signatures: string, coreClass?: string): Suspect {
  return (send) => signatures.split(" ").includes(send.signature.text) && (!coreClass || send.coreClass === coreClass);
}

const indexes: Suspect = ({ signature, coreClass }) => signature.indexes.length === 1 && coreClass !== "Map";
const loopsPastEnd: Suspect = ({ signature, site, target }) =>
  signature.text === "[_]" && site?.module.source.bytes.includes(`0..${target}.count)`);
const givesTooFew: Suspect = ({ name, valueNodes: [block] }) =>
  /^(each|map|where|all|any|count)$/.test(name) && block?.type === "Block" && block.arity > 1;
const givesEntries: Suspect = (send) => givesTooFew(send) && send.coreClass === "Map";

function badOperand({ sends }: Scene, kind: string): Advice | undefined {
  const [wanted, operators] = kind === "string" ? ["String", /^\+/] : ["Num", /^[-+*/%<>&|^.]/];
  const isSuspect: Suspect = ({ name, values, receiver, given }) =>
    operators.test(name) && values.length === 1 && (!receiver || receiver.name === wanted) && given !== wanted;
  const suspects = sends.filter(isSuspect);
  const sure = suspects.find(({ receiver, given }) => (wanted === "String" ? receiver : given));
  const send = sure ?? (wanted === "String" || suspects.length === 1 ? suspects.at(-1) : undefined);
  return send && wrongOperand(send, wanted);
}

function failedImport({ module, knowledge: { program } }: Scene, name: string): Advice | undefined {
  const node = module?.symbols?.imports.find((each) => program.nameOf(each, module.source.module) === name);
  return module && node && adviseOnMissingModule(node, module.source, program);
}

function notClass({ module, knowledge }: Scene, name: string): Advice | undefined {
  const node =
    module && knowledge.classesOf(module).find((known) => known.name === name)?.declared?.info.node.superclass;
  return node && (whyNull(knowledge, node, module) ?? { says: `${codeOf(module, node)} is not a class here.` });
}

/** By the start of the message. Of all that match, the first with something to say counts. */
const EXPLANATIONS: Readonly<Record<string, Explanation[]>> = {
  "(Num|Null) does not implement 'iterate": [notSequence],
  ".+ does not implement 'iterate": [
    on(sent("+(_) addAll(_)", "List"), "'+' and 'addAll' take a sequence. For one element, use 'add'.", "$0 + [$1]"),
  ],
  ".+ does not implement 'call\\(_,_\\)": [
    on(
      sent("reduce(_,_)"),
      "'reduce' takes the value to start from first, and the function last.",
      "$0.reduce($2, $1)",
    ),
  ],
  "(.+) does not implement '(.+)'": [missingMethod],
  "String does not implement '<": [
    "Strings have no order in Wren, so 'sort' needs a block, such as {|a, b| a.codePoints[0] < b.codePoints[0] }.",
  ],
  "Right operand must be a string": [
    on(sent("join(_)", "String"), "'join' is sent to the list, and takes the separator.", "$1.join($0)"),
  ],
  "Right operand must be a (string|number)": [badOperand],
  "Right operand must be a class": [
    on(sent("is(_)"), "'is' tests the class of a value. Values are compared with '=='.", "$0 == $1"),
  ],
  "Subscript must be an integer": [
    on(indexes, "'/' never rounds, so an index may have a fraction.", "$0[$1.floor]"),
    "'/' never rounds, so an index may have a fraction. Use its '.floor'.",
  ],
  "Subscript must be a number": [
    "A list or a string is indexed by a number or a range. For other keys, use a map: {}.",
  ],
  "(Subscript|Index) out of bounds": [
    on(loopsPastEnd, "0..$0.count includes its end, so a loop needs three dots: 0...$0.count."),
    on(indexes, "Indexes run from 0 to $0.count - 1, and -1 is the last.", "", sent("[_]")),
    on(indexes, "Assigning does not make a list longer, and its indexes are 0...$0.count.", "$0.add($2)"),
    "Indexes run from 0 to the count less one, and -1 is the last.",
  ],
  "Function expects more arguments": [
    ({ sends }) => sends.map(tooFewArguments).find(Boolean),
    on(givesEntries, "A map gives its block one value: an entry, with a 'key' and a 'value'.", "{|entry| … }"),
    on(givesTooFew, "The block is given one value. For the index too, loop over a range.", "for (i in 0...$0.count)"),
    "A function must be given a value for each of its parameters. Only extra ones are ignored.",
  ],
  "Stack overflow": [endlessRecursion],
  "Could not load module '(.*)'": [failedImport],
  "Could not find a variable named '(.*)' in module '(.*)'": [
    ({ knowledge }, name, module) => adviseOnMissingVariable(name, module, knowledge.program),
  ],
  "Class '(.*)' cannot inherit from a non-class object": [notClass],
  "Class '(.*)' cannot inherit from built-in class '(.*)'": [(_, name, parent) => sealedClassAdvice(name, parent)],
  "Key must be a value type": [
    on(({ name, given }) => given === "MapEntry" && /^(|containsKey|remove)$/.test(name), MAP_ENTRIES),
    "A key is a number, a string, a Bool, null, a range or a class. For a list or an object, use its '.toString'.",
  ],
  "Argument must be a string": ["Nothing is converted to a string by itself. Use the value's '.toString'."],
  "Argument must be a function": ["Pass a block in braces, as in Fn.new { … } or Fiber.new { … }."],
  "Comparer must be a function": ["Pass a block that says whether a comes before b: sort {|a, b| a < b }."],
  "Cannot call a finished fiber": ["A fiber runs only once. Test its '.isDone' before calling it, or make a new one."],
  "Function cannot take more than one": ["A fiber's block takes at most one value. Pass several in a list."],
  "Can't reduce an empty sequence": ["Give 'reduce' a value to start from, as in reduce(0) {|a, b| a + b }."],
  "Delimiter must be a non-empty string": ["For the characters of a string, use '.toList'."],
};

/** The lines that go under the message of an abort that nothing caught. */
export function adviseOnAbort({ message, hint, frames }: UncaughtAbort, program: KnownProgram): string | undefined {
  let scene: Scene | undefined;
  for (const [pattern, explanations] of Object.entries(EXPLANATIONS)) {
    const [isMatch, ...groups] = new RegExp(`^${pattern}`).exec(decodeText(message)) ?? [];
    for (const explain of isMatch ? explanations : []) {
      if (typeof explain === "string") return explain;
      scene ??= sceneOf(frames, program);
      const advice = explain(scene, ...groups);
      if (advice !== undefined) return textOf(advice);
    }
  }
  return hint;
}
