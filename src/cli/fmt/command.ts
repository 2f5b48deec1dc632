import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { FormatError, format } from "../../format/format.js";
import { wrenFilesIn } from "../../integrations/wren-files.js";
import { report } from "../check.js";
import { EXIT_CANNOT_CREATE, EXIT_COMPILE_ERROR, EXIT_NO_INPUT, reasonOf } from "../exit-codes.js";
import { changeText } from "./encoding.js";
import { replaceFile } from "./replace-file.js";

const EXIT_UNFORMATTED = 1;

function fail(message: string, exitCode: number): number {
  console.error(message);
  return exitCode;
}

function failToRead(path: string, error: unknown): number {
  return fail(`Could not read "${path}": ${reasonOf(error)}.`, EXIT_NO_INPUT);
}

/** Formats some content, and leaves what becomes of it to `deliver`. Gives an exit code. */
function formatContent(content: Buffer, name: string, deliver: (result: Buffer, isChanged: boolean) => number): number {
  try {
    const result = changeText(content, (text) => format(text, name));
    return deliver(result, !result.equals(content));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return error.diagnostics.length > 0 ? report(error.diagnostics) : fail(error.message, EXIT_COMPILE_ERROR);
  }
}

function formatFile(path: string, onlyChecks: boolean): number {
  let content: Buffer;
  try {
    content = readFileSync(path);
  } catch (error) {
    return failToRead(path, error);
  }
  return formatContent(content, path, (result, isChanged) => {
    if (!isChanged) return 0;
    try {
      if (!onlyChecks) replaceFile(path, result);
    } catch (error) {
      return fail(`Could not write "${path}": ${reasonOf(error)}.`, EXIT_CANNOT_CREATE);
    }
    console.log(path);
    return onlyChecks ? EXIT_UNFORMATTED : 0;
  });
}

function formatPath(path: string, onlyChecks: boolean): number {
  let files: string[];
  try {
    files = wrenFilesIn(path);
  } catch (error) {
    return failToRead((error as NodeJS.ErrnoException).path ?? path, error);
  }
  return files.reduce((worst, file) => Math.max(worst, formatFile(file, onlyChecks)), 0);
}

async function formatInput(onlyChecks: boolean): Promise<number> {
  return formatContent(await buffer(process.stdin), "stdin", (result, isChanged) => {
    if (!onlyChecks) process.stdout.write(result);
    else if (isChanged) console.log("stdin");
    return onlyChecks && isChanged ? EXIT_UNFORMATTED : 0;
  });
}

/** One bad file does not stop the others. The exit code is that of the worst failure. */
export async function fmtCommand(paths: string[], onlyChecks: boolean): Promise<number> {
  let worst = 0;
  for (const path of paths)
    worst = Math.max(worst, path === "-" ? await formatInput(onlyChecks) : formatPath(path, onlyChecks));
  return worst;
}
