import type { Receiver } from "../../knowledge/classes.js";
import { codeOf, functionsOf } from "../../knowledge/sites.js";
import type { Advice } from "../advice.js";
import { bareSuperclassAdvice } from "../sends/classes.js";
import { FailedSend, parseSignature } from "../sends/failed-send.js";
import { whyNull } from "../sends/nulls.js";
import { adviseOnSend } from "../sends/sends.js";
import type { Scene } from "./scene.js";

/** The receiver that an error names. It is missing if the program has no such class, or two. */
function receiverNamed({ knowledge, module }: Scene, name: string): Receiver | undefined {
  const [, className, parameters, metaclass] = /^(\w+)(\[.*\])?( metaclass)?$/.exec(name) ?? [];
  const named = knowledge.classes.filter((known) => known.name === className);
  const kinds = named.some(({ builds }) => builds) ? named.filter(({ builds }) => !builds === !!parameters) : named;
  const declared = kinds.filter((known) => known.declared);
  const [only, other] = declared.length > 1 ? declared.filter((known) => known.declared?.module === module) : kinds;
  if (other?.declared) return undefined;
  return metaclass ? only?.statics : only?.instances;
}

/** A `for` loop sends `iterate(_)`, and has no send in the tree. */
export function notSequence({ module, knowledge, frames }: Scene, className: string): Advice | undefined {
  const loops = module ? functionsOf(module).flatMap(({ sites }) => sites.filter((site) => site.type === "For")) : [];
  const [loop, other] = loops.filter(({ sequence }) => module?.source.lineOf(sequence.end - 1) === frames[0]?.line);
  if (module === undefined || loop === undefined || other !== undefined) return undefined;
  const code = codeOf(module, loop.sequence);
  if (className === "Null") return whyNull(knowledge, loop.sequence, module) ?? { says: `${code} is null here.` };
  const write = `for (${loop.variable.name} in 0...${code})`;
  return { says: "'for' needs a sequence. To count, loop over a range.", write };
}

export function missingMethod(scene: Scene, className: string, signature: string): Advice | undefined {
  const receiver = receiverNamed(scene, className);
  if (!receiver?.lacks(signature)) return receiver && bareSuperclassAdvice(receiver.owner);
  const alike = scene.sends.filter((send) => send.signature.text === signature);
  // Any variable or field can be null before it is assigned, whatever else it holds.
  const isStored = ({ targetNode }: FailedSend): boolean => /Name|Field/.test(targetNode?.type ?? "");
  const possible = alike.filter((send) => !send.receiver || (className === "Null" && isStored(send)));
  const isClear = possible.every(({ target }) => target === possible[0]?.target);
  const { site } = alike.find((send) => send.receiver === receiver) ?? (isClear ? possible[0] : undefined) ?? {};
  return adviseOnSend(new FailedSend(scene.knowledge, parseSignature(signature), receiver, site));
}
