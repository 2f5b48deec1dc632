import { readText } from "./disk.js";
import type * as AcornBundle from "./fast-start/acorn-bundle.js";
import { Bundle } from "./fast-start/bundles.js";
import { outsideHold } from "./fast-start/optimizer.js";
import { isTypeScript, stripTypes } from "./typescript.js";

/** Matches the end of a foreign file's name. */
export const FOREIGN_EXTENSION = /\.foreign\.m?[jt]s$/;

/** Where the foreign code of a Wren file may be. JavaScript comes first, since it may be built from the TypeScript. */
export function foreignPathsBeside(path: string): string[] {
  return ["js", "mjs", "ts", "mts"].map((extension) => `${path.replace(/\.wren$/, "")}.foreign.${extension}`);
}

/** It is loaded late, since few programs have foreign code. */
let parser: typeof AcornBundle | undefined;

/** Throws a SyntaxError if the file has one. */
export function parseForeignFile(path: string): import("acorn").Program {
  parser ??= outsideHold(() => new Bundle<typeof AcornBundle>("acorn").load());
  return parser.parseModule(isTypeScript(path) ? stripTypes(path).code : readText(path));
}
