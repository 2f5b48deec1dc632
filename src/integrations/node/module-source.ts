import type { LoadFnOutput } from "node:module";

/** Kept apart from its `//#`, or tools would take the two for the comment of this very file. */
const MAP_KEY = "sourceMappingURL";

/** `map` is the JSON of the code's source map. */
export function withSourceMap(code: string, map: string | undefined): string {
  return map ? `${code}//# ${MAP_KEY}=data:application/json;base64,${Buffer.from(map).toString("base64")}\n` : code;
}

/** What a load hook answers. */
export function moduleFrom(source: string): LoadFnOutput {
  return { format: "module", source, shortCircuit: true };
}
