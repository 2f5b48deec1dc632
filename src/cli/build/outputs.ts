import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { realPathOf } from "../../integrations/disk.js";
import { CommandError, EXIT_CANNOT_CREATE, reasonOf } from "../exit-codes.js";

/** What a build has made, before any of it is on disk. */
export interface Outputs {
  /** Every file must lie in it. */
  folder: string;
  /** By absolute path. */
  files: Map<string, string | Uint8Array>;
  /** The JavaScript files that went into it. */
  foreignInputs: string[];
  /** What an earlier build wrote, and is now to be removed. */
  stale?: string[];
  /** Only then may a file be named as a source is. */
  isWren?: boolean;
}

const SOURCE_NAME = /\.(wren|foreign\.m?[jt]s)$/i;

export function refuseToWrite(path: string, reason: string): never {
  throw new CommandError(`Could not write "${relative(".", path) || "."}": ${reason}.`, EXIT_CANNOT_CREATE);
}

/** It is the same however a link or a letter's case spells the path. */
export function spellingOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : realPathOf(path);
}

function checkDestinations({ folder, files, isWren }: Outputs, inputs: string[]): void {
  const sources = new Set(inputs.map(spellingOf));
  const realFolder = realPathOf(folder);
  for (const path of files.keys()) {
    const fromFolder = relative(realFolder, realPathOf(dirname(path)));
    if (fromFolder.split(sep)[0] === ".." || isAbsolute(fromFolder))
      refuseToWrite(path, "a link leads out of the output folder");
    if ((!isWren && SOURCE_NAME.test(path)) || sources.has(spellingOf(path)))
      refuseToWrite(path, "that would replace a source file");
    if (existsSync(path) && !statSync(path).isFile()) refuseToWrite(path, "it exists, and is not a file");
  }
}

/** With the folders that held nothing else. */
function remove(path: string, top: string): void {
  rmSync(path, { force: true });
  for (let folder = dirname(path); folder !== top && readdirSync(folder).length === 0; folder = dirname(folder)) {
    if (!lstatSync(folder).isDirectory()) return;
    rmdirSync(folder);
  }
}

/** Writes every file beside its place before moving any in, so that a failure leaves earlier output as it was. */
export function writeOutputs(outputs: Outputs, wrenInputs: string[]): void {
  const inputs = [...wrenInputs, ...outputs.foreignInputs];
  checkDestinations(outputs, inputs);
  const staged = new Map<string, string>();
  let current = outputs.folder;
  try {
    for (const [path, content] of outputs.files) {
      current = path;
      // Writing it again would wake every watcher.
      if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) continue;
      mkdirSync(dirname(path), { recursive: true });
      const temporary = join(dirname(path), `.wren2js-${process.pid}-${staged.size}.tmp`);
      staged.set(path, temporary);
      writeFileSync(temporary, content);
    }
    for (const [path, temporary] of staged) {
      current = path;
      renameSync(temporary, path);
    }
    for (current of outputs.stale ?? []) if (!inputs.includes(current)) remove(current, outputs.folder);
  } catch (error) {
    for (const temporary of staged.values()) rmSync(temporary, { force: true });
    refuseToWrite(current, reasonOf(error));
  }
}
