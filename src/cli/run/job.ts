import type { LanguageOptions } from "../../program/options.js";
import type { ScriptSource } from "../../program/scripts.js";
import type { ChannelEnd } from "./channel.js";

export interface RunJob {
  /** A path, or `-` for standard input, or the code itself. */
  input: { path: string } | { code: string };
  scriptArguments: string[];
  options: LanguageOptions;
}

export interface WorkerJob {
  allArguments: string[];
  channel: ChannelEnd;
}

export type Start =
  | { entry: string; isAsync: boolean; foreignPaths: [module: string, path: string][] }
  | { refusal: string; exitCode: number };

/** What the worker can ask of the thread that compiles. */
export interface ProgramService extends ScriptSource {
  start(): Start;
}
