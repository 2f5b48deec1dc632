import { transform } from "esbuild";
import { sourceMapComment } from "../../../emit/source-map.js";
import { shakeRuntime } from "./shake.js";

export interface MappedCode {
  code: string;
  /** As JSON text. */
  map: string;
}

/** The labels of the runtime's blocks that a minified bundle does without. */
export const DROPPED_LABELS = ["SUGGESTIONS"];

/** Code that is compiled as the program runs may send anything, so such a program keeps all of the runtime. */
export function minifyBundle({ code, map }: MappedCode, evaluatesCode: boolean): Promise<MappedCode> {
  const comment = sourceMapComment(`data:application/json;base64,${Buffer.from(map).toString("base64")}`);
  return transform((evaluatesCode ? code : shakeRuntime(code)) + comment, {
    format: "esm",
    target: "es2022",
    minify: true,
    treeShaking: true,
    sourcemap: "external",
    logLevel: "silent",
  });
}
