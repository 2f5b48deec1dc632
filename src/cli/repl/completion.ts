import { box } from "../../../runtime/core/box.js";
import { listMethods } from "../../../runtime/core/methods.js";
import { CORE_NAMES } from "../../../runtime/core/names.js";
import type { Value } from "../../../runtime/core/object.js";
import * as runtime from "../../../runtime/index.js";
import type { WrenModule } from "../../../runtime/program/module.js";
import { KEYWORDS } from "../../syntax/token.js";

/** The value of the text before a dot, if that can be known without running anything. */
function receiverOf(text: string, module: WrenModule): { value: Value } | undefined {
  if (text.endsWith('"')) return { value: "" };
  const [, word = ""] = /(?<![\w.])(\w+)$/.exec(text) ?? [];
  if (/^\d/.test(word)) return { value: 0 };
  if (module.names.has(word)) return { value: module.read(word) };
  return CORE_NAMES.includes(word) ? { value: Reflect.get(runtime, word) } : undefined;
}

function candidatesAfter(before: string, module: WrenModule): string[] {
  if (!before.endsWith(".")) return [...module.names, ...CORE_NAMES, ...KEYWORDS];
  const receiver = receiverOf(before.slice(0, -1), module);
  runtime.$includeMath();
  const signatures = receiver ? [...listMethods(box(receiver.value)).values()] : [];
  return signatures.map((signature) => signature.replace(/[=(].*/, "")).filter((name) => name !== "is");
}

/** Completes the last word of a line, in the form that `readline` wants. */
export function complete(line: string, module: WrenModule): [completions: string[], word: string] {
  const [word = ""] = /\w*$/.exec(line) ?? [];
  const candidates = candidatesAfter(line.slice(0, line.length - word.length), module);
  const isPublicName = (name: string): boolean => /^[a-z]\w*$/i.test(name) && !name.endsWith("_");
  return [[...new Set(candidates.filter((name) => isPublicName(name) && name.startsWith(word)))].sort(), word];
}
