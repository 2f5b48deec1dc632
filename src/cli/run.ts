import { runOnLargeStack } from "../../runtime/host/large-stack.js";
import type { LanguageOptions } from "../program/options.js";

/** Room for over a million calls of a typical method. Memory is only used as far as the stack grows. */
export const DEFAULT_STACK_SIZE_MB = 512;

export interface RunJob {
  /** A path, or `-` for standard input, or the code itself. */
  input: { path: string } | { code: string };
  scriptArguments: string[];
  options: LanguageOptions;
}

/** This file is both in dist/src/cli and bundled into dist/fast-start, so the path starts from dist. */
function workerUrl(): URL {
  const dist = import.meta.url.slice(0, import.meta.url.lastIndexOf("/dist/"));
  return new URL(`${dist}/dist/fast-start/run-worker.cjs`);
}

export function runCommand(job: RunJob, stackSizeMb = DEFAULT_STACK_SIZE_MB): Promise<number> {
  return runOnLargeStack(workerUrl(), stackSizeMb, job);
}
