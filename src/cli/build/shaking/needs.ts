// Which parts of the runtime a program needs. Names are compared as text, which can only keep too much.
import { signatureOf } from "../../../../runtime/core/signatures.js";
import { BOOL, LIST, MAP, NULL, NUM, STRING } from "../../../analyze/value-types.js";
import type { Mention } from "./keys.js";
import type { Part } from "./parts.js";
import { Reach } from "./reach.js";
import { type Receivers, typesServedBy } from "./receivers.js";

/** What the analysis knows of a program, beyond the words in its code. */
export interface Uses {
  reach: Reach;
  receivers: Receivers;
}

/** The function that wraps an object for JavaScript. Its one call does not count as a mention. */
const WRAPPING = "faceOf";
/** JavaScript gets these as copies, and so cannot send to them. */
const COPIED = NUM | STRING | BOOL | NULL | LIST | MAP;
const CORE_STATICS = /^(?:(?:Num|String|List|Map)Statics|System\$static|SystemNatives|Fn)\d*$/;
const SEQUENCES = /Sequence|^WrenRange/;

/** Whether a part is a Wren method that the program or JavaScript may send. */
function mayBeSent({ holder, keys: [key = ""] }: Part, { reach, receivers }: Uses): boolean {
  if (holder === undefined) return false;
  const signature = signatureOf(key.slice(1));
  if (signature === undefined) return false;
  const served = typesServedBy(holder, signature);
  if (served & (receivers.get(key.slice(1)) ?? 0)) return true;
  if ((served & ~COPIED) === 0) return false;
  if (CORE_STATICS.test(holder)) return reach >= Reach.Everything;
  return reach >= (SEQUENCES.test(holder) ? Reach.Sequences : Reach.Objects);
}

export function findNeeded(parts: Part[], roots: Mention[], uses: Uses): Set<Part> {
  const mentioned = new Set(roots);
  // The program's own sends are judged by the types of their receivers.
  for (const name of uses.receivers.keys()) mentioned.delete(`.${name}`);
  if (uses.reach >= Reach.Objects) mentioned.add(WRAPPING);
  const prefixes: string[] = [];
  const isMentioned = (key: Mention): boolean => mentioned.has(key) || prefixes.some((start) => key.startsWith(start));

  const needed = new Set<Part>();
  const waiting = new Set(parts);
  for (let count = -1; count < needed.size; ) {
    count = needed.size;
    for (const part of waiting) {
      if (part.keys.length > 0 && !part.keys.some(isMentioned) && !mayBeSent(part, uses)) continue;
      waiting.delete(part);
      needed.add(part);
      for (const inner of part.parts) waiting.add(inner);
      for (const mention of part.mentions) {
        if (mention.startsWith("*")) prefixes.push(mention.slice(1));
        else mentioned.add(mention);
      }
    }
  }
  return needed;
}
