import { codeOf } from "../../knowledge/sites.js";
import type { Advice } from "../advice.js";
import type { FailedSend } from "../sends/failed-send.js";
import { superLoop } from "../sends/super-loops.js";
import { type Scene, sendsAt } from "./scene.js";

/** The innermost calls, among which a short cycle must show. */
const RECENT_CALLS = 6;

/** A getter or a setter that sends to itself, where its field was meant. */
function accessorLoop({ site, signature, name, targetNode }: FailedSend): Advice | undefined {
  const method = site?.fn.method;
  if (!site || targetNode?.type !== "This" || method?.signature.text !== signature.text) return undefined;
  const field = `${method.isStatic ? "__" : "_"}${name}`;
  const says = `Inside '${signature.text}', '${name}' is a send to that same method. A field's name starts with an underscore.`;
  if (signature.kind === "setter") return { says, write: `${field} = ${method.parameters[0]?.name}` };
  const mayEnd = name === "toString" || /\b(if|while)\b|\?/.test(codeOf(site.module, method));
  return signature.kind === "getter" && (method.body === site.node || !mayEnd) ? { says, write: field } : undefined;
}

export function endlessRecursion({ knowledge, frames }: Scene): Advice | undefined {
  const recent = frames.slice(0, RECENT_CALLS);
  const sends = recent.flatMap((frame) => sendsAt(frame, knowledge));
  const [loop] = sends.flatMap((send) => (send.site && superLoop(send.site, knowledge)) ?? accessorLoop(send) ?? []);
  const name = recent[1]?.name;
  if (loop || recent.length < RECENT_CALLS || recent.slice(1).some((frame) => frame.name !== name)) return loop;
  if (name === "toString")
    return { says: "Interpolating or printing 'this' sends it 'toString' again. Use its fields." };
  return { says: `'${name}' keeps calling itself. Check that it has a case that ends the recursion, and reaches it.` };
}
