import { kindOf } from "./disk.js";

/** Marks the request for a definition. */
export const DEFINITION_QUERY = "wren2js-definition";

const SUFFIX = `?${DEFINITION_QUERY}`;

/** The path in a bundler's id for a definition. The bundler would cut it short at a `#` or an earlier `?`. */
export function definitionPathOf(id: string): string | undefined {
  const path = id.slice(0, -SUFFIX.length);
  return id.endsWith(SUFFIX) && kindOf(path) === "file" ? path : undefined;
}
