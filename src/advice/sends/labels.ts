// A send with the right name and number of arguments, and the wrong labels.
import type { Parameter } from "../../syntax/ast.js";
import type { Signature } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { wrenType } from "../vocabulary/types.js";
import { abridged, didYouMean } from "../wording.js";
import type { FailedSend } from "./failed-send.js";

const LOWERCASE_TYPES = /^(num|number|int|integer|float|double|str|string|bool|boolean|list|map|any|fn)$/;

export const labelsOf = ({ indexes, parameters }: Signature): string[] => [...indexes, ...parameters];

/** `move(to: Point)` declares a positional parameter with a hint, and `move(to: num)` a label. */
function labelOrHint({ name, label, hint }: Parameter, given: string | undefined): string | undefined {
  if (label === "" && hint !== undefined && given === name) {
    const mend = `To give it one, declare '${name}: ${name}: ${hint.name}'.`;
    return `In its declaration, '${name}: ${hint.name}' is a parameter with a type hint, and has no label. ${mend}`;
  }
  if (label === "" || given !== "") return undefined;
  const fact = `In its declaration, '${label}: ${name}' is a label and a name`;
  if (/^[A-Z]/.test(label)) return `${fact}. A type hint comes after the name: '${name}: ${label}'.`;
  if (!LOWERCASE_TYPES.test(name)) return undefined;
  return `${fact}, since a type hint starts with a capital letter. For a hint, declare '${label}: ${wrenType(name)}'.`;
}

function ruleOfLabels(given: string[], wanted: string[]): string | undefined {
  if (!wanted.some(Boolean)) return "It has no labels.";
  if (!given.some(Boolean)) return "Labels are part of the signature, so a call must give them.";
  return given.toSorted().join() === wanted.toSorted().join() ? "Labels must come in that order." : undefined;
}

export function relabelled(send: FailedSend, other: Signature): Advice {
  const [given, wanted] = [labelsOf(send.signature), labelsOf(other)];
  const parameters = send.offered.get(other.text)?.node?.parameters ?? [];
  const [confusion] = parameters.flatMap((parameter, index) => labelOrHint(parameter, given[index]) ?? []);
  const guess = didYouMean([other.text]);
  const says = `${guess} ${confusion ?? ruleOfLabels(given, wanted) ?? ""}`.trim();
  const values = send.site?.node.arguments;
  if (values === undefined) return { says };
  if (values.at(-1)?.type === "Map" && !given.at(-1)) return { says: `${says} A map does not take their place.` };
  if (values.some(({ type }) => type === "Assignment")) {
    const write = abridged(send.spelt().replace(/([(,]\s*\w+)\s*=(?!=)/g, "$1:"));
    return { says: `${guess} '=' assigns to a variable. A labelled argument is written 'name: value'.`, write };
  }

  const isReordered = given.some((label, index) => label !== "" && label !== wanted[index] && wanted.includes(label));
  if (!isReordered) return send.mend(says, send.spelt(undefined, other));
  if (!wanted.every((label) => given.includes(label))) return { says };
  // The arguments would be evaluated in another order, so this is the writer's to accept.
  const reordered = wanted.map((label, index) => send.values[label === "" ? index : given.indexOf(label)] ?? "");
  return send.mend(says, send.spelt(undefined, other, reordered), false);
}
