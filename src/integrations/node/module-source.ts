import type { LoadFnOutput } from "node:module";

/** Kept apart from its `//#`, or tools would take the two for the comment of this very file. */
const MAP_KEY = "sourceMappingURL";

/** What a load hook answers for code and the JSON of its source map. */
export function moduleFrom(code: string, map: string | undefined): LoadFnOutput {
  const url = map && `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
  return { format: "module", source: url ? `${code}//# ${MAP_KEY}=${url}\n` : code, shortCircuit: true };
}
