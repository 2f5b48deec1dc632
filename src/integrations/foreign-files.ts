import { createRequire } from "node:module";
import { readText } from "./disk.js";
import { isTypeScript, stripTypes } from "./typescript.js";

/** Matches the end of a foreign file's name. */
export const FOREIGN_EXTENSION = /\.foreign\.m?[jt]s$/;

/** Where the foreign code of a Wren file may be. JavaScript comes first, since it may be built from the TypeScript. */
export function foreignPathsBeside(path: string): string[] {
  return ["js", "mjs", "ts", "mts"].map((extension) => `${path.replace(/\.wren$/, "")}.foreign.${extension}`);
}

/** Throws a SyntaxError if the file has one. */
export function parseForeignFile(path: string): import("acorn").Program {
  // Loaded late, since few programs have foreign code and start-up time counts.
  const acorn: typeof import("acorn") = createRequire(import.meta.url)("acorn");
  const code = isTypeScript(path) ? stripTypes(path).code : readText(path);
  return acorn.parse(code, { ecmaVersion: "latest", sourceType: "module" });
}
