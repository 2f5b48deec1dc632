import { type TransformOptions, transform } from "esbuild";
import { sourceMapComment } from "../../emit/source-map.js";
import { shortNames } from "./renaming/names.js";
import { type Renamed, renameVariables } from "./renaming/rename.js";
import type { Uses } from "./shaking/needs.js";
import { type Shaken, shakeRuntime } from "./shaking/shake.js";

export interface MappedCode {
  code: string;
  /** As JSON text. Its columns are those before `columnOf`. */
  map: string;
  columnOf?: Renamed["columnOf"];
}

/** The labels of the runtime's statements that a minified bundle does without. */
export const DROPPED_LABELS = ["SUGGESTIONS"];
/** Heads the code of a file of the compiler. What that compiles as the program runs may use all of the runtime. */
const COMPILER_HEADING = "\n// wren2js/src/";

function shortening({ code, privateNames }: Shaken): TransformOptions {
  const taken = new Set(code.match(/(?<=\.)\w+/g));
  const names = shortNames((name) => taken.has(name));
  return {
    mangleProps: new RegExp(`^(?:${privateNames.join("|").replaceAll("$", "\\$")})$`),
    mangleCache: Object.fromEntries(privateNames.map((name) => [name, names.next().value])),
  };
}

export async function minifyBundle(plain: MappedCode, uses: Uses): Promise<MappedCode> {
  const shaken = plain.code.includes(COMPILER_HEADING) ? undefined : shakeRuntime(plain.code, uses);
  const comment = sourceMapComment(`data:application/json;base64,${Buffer.from(plain.map).toString("base64")}`);
  const { code, map } = await transform((shaken ?? plain).code + comment, {
    format: "esm",
    target: "es2022",
    minify: true,
    treeShaking: true,
    sourcemap: "external",
    logLevel: "silent",
    ...(shaken && { define: shaken.constants, ...shortening(shaken) }),
  });
  return { map, ...renameVariables(code) };
}
