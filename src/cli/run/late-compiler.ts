// Stands in for `program/snippet.ts` in the worker's bundle, so that only a program that uses Meta loads the compiler.
import type * as snippet from "../../program/snippet.js";
import { loadBundle } from "./cached-bundle.js";

let compiler: typeof snippet | undefined;

export const compileSnippet: typeof snippet.compileSnippet = (...request) => {
  compiler ??= loadBundle("compiler").exports;
  return compiler.compileSnippet(...request);
};
