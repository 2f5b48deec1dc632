import type { Receiver } from "../../knowledge/classes.js";
import { codeOf, functionsOf, isSend, type Site } from "../../knowledge/sites.js";
import type { Advice } from "../advice.js";
import { bareSuperclassAdvice } from "../sends/classes.js";
import { FailedSend, parseSignature } from "../sends/failed-send.js";
import { whyNull } from "../sends/nulls.js";
import { adviseOnSend } from "../sends/sends.js";
import { abridged, fill } from "../wording.js";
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

function siteOf(scene: Scene, signature: string, receiver: Receiver): Site | undefined {
  const alike = scene.sites.filter(({ node }) => node.signature.text === signature);
  // Any variable or field can be null before it is assigned.
  const mayBe = (site: Site): boolean => {
    if (!isSend(site)) return true;
    const { receiver: node } = site.node;
    return scene.mayBe(node, receiver.name) || (receiver.name === "Null" && /Name|Field/.test(node.type));
  };
  const possible = alike.filter(mayBe);
  const certain = possible.filter((site) => isSend(site) && scene.is(site.node.receiver, receiver.name));
  const candidates = certain.length > 0 ? certain : possible;
  const receivers = new Set(candidates.map((site) => (isSend(site) ? codeOf(site.module, site.node.receiver) : "")));
  return receivers.size === 1 || certain.length > 0 ? candidates[0] : undefined;
}

/** A `for` loop sends `iterate(_)`, and has no send in the tree. */
function loopAdvice(scene: Scene, receiver: Receiver): Advice | undefined {
  const { module, knowledge } = scene;
  const loops = module ? functionsOf(module).flatMap(({ sites }) => sites.filter((site) => site.type === "For")) : [];
  const [loop, other] = loops.filter(({ sequence }) => scene.touches(sequence));
  if (module === undefined || loop === undefined || other !== undefined) return undefined;
  const code = codeOf(module, loop.sequence);
  if (receiver.name === "Null") return whyNull(knowledge, loop.sequence, module) ?? { says: `${code} is null here.` };
  if (receiver.name !== "Num") return undefined;
  return {
    says: "'for' needs a sequence. To count, loop over a range.",
    write: `for (${loop.variable.name} in 0...${code})`,
  };
}

/** The library sent it, to an argument of a send on this line. */
function wrongArgument({ sends }: Scene, signature: string): Advice | undefined {
  const sent = (text: RegExp): string[] | undefined => {
    const { node, module } = sends.find(({ node }) => text.test(node.signature.text)) ?? {};
    return node && module && [node.receiver, ...node.arguments].map((part) => codeOf(module, part));
  };
  const joined = signature === "iterate(_)" ? sent(/^(\+|addAll)\(_\)$/) : undefined;
  if (joined)
    return {
      says: "'+' and 'addAll' take a sequence. One element goes in with 'add', or in a list of its own.",
      write: fill("$0 + [$1]", joined),
    };
  const reduced = signature === "call(_,_)" ? sent(/^reduce\(_,_\)$/) : undefined;
  return (
    reduced && {
      says: "'reduce' takes the value to start from first, and the function last.",
      write: abridged(fill("$0.reduce($2, $1)", reduced)),
    }
  );
}

export function missingMethod(scene: Scene, className: string, signature: string): Advice | undefined {
  const receiver = receiverNamed(scene, className);
  if (!receiver?.lacks(signature)) return receiver && bareSuperclassAdvice(receiver.owner);
  const ofLoop = signature === "iterate(_)" ? loopAdvice(scene, receiver) : undefined;
  const site = siteOf(scene, signature, receiver);
  const ofArgument = site ? undefined : wrongArgument(scene, signature);
  return (
    ofLoop ?? ofArgument ?? adviseOnSend(new FailedSend(scene.knowledge, parseSignature(signature), receiver, site))
  );
}
