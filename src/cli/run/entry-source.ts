import { readSync } from "node:fs";
import { errorCode, whenReady } from "../../../runtime/host/node-builtins.js";
import { SourceText, toSourceBytes } from "../../diagnostics/source-text.js";
import type { SourceFiles } from "../../integrations/source-files.js";
import type { ModuleSource } from "../../program/unit.js";
import { CommandError, EXIT_NO_INPUT, reasonOf } from "../exit-codes.js";
import { readInput } from "../inputs.js";
import type { RunJob } from "./job.js";

function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  try {
    do {
      const chunk = Buffer.allocUnsafe(1 << 16);
      const length = whenReady(() => readSync(0, chunk));
      chunks.push(chunk.subarray(0, length));
    } while (chunks.at(-1)?.length);
  } catch (error) {
    if (errorCode(error) !== "EOF") throw new CommandError(`Could not read stdin: ${reasonOf(error)}.`, EXIT_NO_INPUT);
  }
  return Buffer.concat(chunks);
}

export function readEntry({ input }: RunJob, files: SourceFiles): ModuleSource {
  if ("code" in input) return { source: new SourceText("./eval", "<eval>", toSourceBytes(input.code)) };
  if (input.path !== "-") return readInput(files, input.path);
  return { source: new SourceText("./stdin", "<stdin>", toSourceBytes(readStandardInput())) };
}
