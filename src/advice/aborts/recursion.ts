import { isSend, sitesOf } from "../../knowledge/sites.js";
import type { Advice } from "../advice.js";
import { superLoop } from "../sends/super-loops.js";
import type { Scene } from "./scene.js";

/** The innermost calls, among which a short cycle must show. */
const RECENT_CALLS = 6;

export function endlessRecursion({ knowledge, frames }: Scene): Advice | undefined {
  const recent = frames.slice(0, RECENT_CALLS);
  const sites = [...knowledge.program.modules.values()]
    .flatMap(sitesOf)
    .filter(({ node, module: { source } }) =>
      recent.some(({ module, line }) => module === source.module && line === source.lineOf(node.selector)),
    );
  const [loop] = sites.flatMap((site) => superLoop(site, knowledge) ?? []);
  if (loop !== undefined) return loop;

  for (const site of sites.filter(isSend)) {
    const { signature, receiver } = site.node;
    const { method } = site.fn;
    if (receiver.type !== "This" || method?.signature.text !== signature.text) continue;
    const field = `${method.isStatic ? "__" : "_"}${signature.name}`;
    const says = `Inside '${signature.text}', '${signature.name}' is a send to that same method. A field's name starts with an underscore.`;
    if (signature.kind === "getter" && method.body === site.node)
      return { says, write: `${signature.name} { ${field} }` };
    if (
      signature.kind === "getter" &&
      signature.name !== "toString" &&
      !/\b(if|while)\b|\?/.test(site.module.source.bytes.slice(method.start, method.end))
    )
      return { says, write: field };
    if (signature.kind === "setter") return { says, write: `${field} = ${method.parameters[0]?.name}` };
  }
  const [, second] = recent;
  if (
    second === undefined ||
    !recent.slice(1).every(({ name }) => name === second.name) ||
    recent.length < RECENT_CALLS
  )
    return undefined;
  if (second.name === "toString")
    return { says: "Interpolating or printing 'this' sends 'toString' to it again. Use its fields." };
  return {
    says: `'${second.name}' keeps calling itself. Check that it has a case that ends the recursion, and reaches it.`,
  };
}
