import { kindOf } from "./disk.js";

/** Marks the request for a definition. */
export const DEFINITION_QUERY = "wren2js-definition";

const SUFFIX = `?${DEFINITION_QUERY}`;

/** The path in a bundler's id for a definition. The bundler would cut it short at a `#` or an earlier `?`. */
export function definitionPathOf(id: string): string | undefined {
  const path = id.slice(0, -SUFFIX.length);
  return id.endsWith(SUFFIX) && kindOf(path) === "file" ? path : undefined;
}

export const WREN_ID = /^(.*\.wren)(?:\?(.*))?$/s;
/** The ways to import a file as something other than its code. */
const ASSET_QUERY = /(?:^|&)(?:raw|url|inline|worker|sharedworker)\b/;

export interface WrenId {
  path: string;
  isDefinition: boolean;
}

/** Nothing if a bundler's id is not that of Wren code. */
export function parseWrenId(id: string): WrenId | undefined {
  const [, path, query = ""] = WREN_ID.exec(id) ?? [];
  if (path === undefined || ASSET_QUERY.test(query)) return undefined;
  return { path, isDefinition: query.includes(DEFINITION_QUERY) };
}
