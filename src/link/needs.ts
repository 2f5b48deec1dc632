// Which parts of the runtime a program needs.
import type { Types } from "../analyze/value-types.js";
import type { Mention, Part, Reach } from "./parts.js";

export interface Uses {
  /** What the program's code names, other than its sends. */
  mentions: Iterable<Mention>;
  /** What it sends, with the types that each may go to. */
  sends: ReadonlyMap<Mention, Types>;
  sendsAnything?: boolean;
  reach: Reach;
}

/** Whether a part is a method that the program or JavaScript may send. */
function mayBeSent({ service, provides: [name = ""] }: Part, { sends, sendsAnything, reach }: Uses): boolean {
  if (service === undefined) return false;
  if (sendsAnything) return true;
  return (service.types & (sends.get(name) ?? 0)) !== 0 || (service.reach !== undefined && service.reach <= reach);
}

export function findNeeded(parts: Part[], uses: Uses): Set<Part> {
  const needed = new Set<Part>();
  const mentioned = new Set<Mention>();
  const prefixes: string[] = [];
  const waiting = new Map<Mention, Part[]>();

  const release = (name: Mention): void => {
    for (const part of waiting.get(name) ?? []) needed.add(part);
    waiting.delete(name);
  };
  const mention = (name: Mention): void => {
    if (mentioned.has(name)) return;
    mentioned.add(name);
    if (name.startsWith("*")) {
      prefixes.push(name.slice(1));
      for (const other of waiting.keys()) if (other.startsWith(name.slice(1))) release(other);
    } else release(name);
  };
  const isMentioned = (name: Mention): boolean => mentioned.has(name) || prefixes.some((each) => name.startsWith(each));
  const offer = (part: Part): void => {
    if (part.provides.length === 0 || part.provides.some(isMentioned) || mayBeSent(part, uses)) needed.add(part);
    else for (const name of part.provides) waiting.set(name, [...(waiting.get(name) ?? []), part]);
  };

  for (const name of uses.mentions) mention(name);
  parts.forEach(offer);
  for (const part of needed) {
    part.needs.forEach(mention);
    part.parts.forEach(offer);
  }
  return needed;
}
