import type { Stats } from "node:fs";
import { defineBuiltIn, defineStatics } from "../core/classes.js";
import { WrenList } from "../core/list.js";
import { type Value, type WrenClass, WrenObject } from "../core/object.js";
import { expectString } from "../core/validate.js";
import { abort } from "../fibers/abort.js";
import { type Result, running } from "../fibers/state.js";
import { hasOtherWork, wait } from "../fibers/waiting.js";
import { fs, util, whenReady } from "../host/node-builtins.js";
import { timersOf } from "./timer-queue.js";

const OWNER_READ_WRITE = 0o600;
const MAX_READ = 2 ** 29;

/** The system's flag for each bit of Wren's. */
const FLAGS = ["O_RDONLY", "O_WRONLY", "O_RDWR", "O_SYNC", "O_CREAT", "O_TRUNC", "O_EXCL"] as const;

/** A failure that `finish_` has yet to raise. */
class DiskError extends WrenObject {
  constructor(readonly message: string) {
    super();
  }
}

/** The wording is libuv's, as in wren_cli. */
export function describeSystemError(error: unknown): string {
  const { errno } = error as NodeJS.ErrnoException;
  if (errno === undefined) throw error;
  return util().getSystemErrorMap().get(errno)?.[1] ?? `Unknown system error ${errno}`;
}

function attempt(operation: () => Value): Value {
  // The path may be /dev/stdout, and a read may block.
  running.realm.host.flush();
  try {
    return operation();
  } catch (error) {
    return new DiskError(describeSystemError(error));
  }
}

/** A path is bytes, which need not be UTF-8. No file has a NUL in its name. */
function attemptAt(path: Value, operation: (path: Buffer) => Value): Value {
  const bytes = expectString(path, "Path");
  if (bytes.includes("\0")) return new DiskError("invalid argument");
  return attempt(() => operation(Buffer.from(bytes, "latin1")));
}

function expectSize(value: Value, what: string): number {
  if (typeof value !== "number" || !Number.isInteger(value)) abort(`${what} must be an integer.`);
  return value < 0 ? abort(`${what} cannot be negative.`) : Math.min(value, Number.MAX_SAFE_INTEGER);
}

function hasKind(path: Value, isKind: (stats: Stats) => boolean): boolean {
  return attemptAt(path, (bytes) => isKind(fs().statSync(bytes))) === true;
}

/** With no other fiber to run, it hands the outcome straight back. */
function finishInTurn(outcome: Value): Result {
  const error = outcome instanceof DiskError ? outcome.message : undefined;
  if (hasOtherWork())
    return wait((waiter) => timersOf(running.realm).addCompletion(() => waiter.resume(outcome, error)));
  return error === undefined ? outcome : abort(error);
}

/** What the system knows of a file. @wren Stat @module io */
class FileStat extends WrenObject {
  constructor(readonly stats: Stats) {
    super();
  }
  /** Whether it is an ordinary file. */
  $get_isFile(): boolean {
    return this.stats.isFile();
  }
  /** Whether it is a folder. */
  $get_isDirectory(): boolean {
    return this.stats.isDirectory();
  }
  /** How many blocks of the disk it takes. */
  $get_blockCount(): number {
    return this.stats.blocks;
  }
  /** The best size for a read or a write, in bytes. */
  $get_blockSize(): number {
    return this.stats.blksize;
  }
  /** The number of the device that it is on. */
  $get_device(): number {
    return this.stats.dev;
  }
  /** The number of the group that owns it. */
  $get_group(): number {
    return this.stats.gid;
  }
  /** Its number on its device. */
  $get_inode(): number {
    return this.stats.ino;
  }
  /** How many names it has. */
  $get_linkCount(): number {
    return this.stats.nlink;
  }
  /** The bits of its kind and its permissions. */
  $get_mode(): number {
    return this.stats.mode;
  }
  /** Its length in bytes. */
  $get_size(): number {
    return this.stats.size;
  }
  /** The number of the device that it stands for, if it does. */
  $get_specialDevice(): number {
    return this.stats.rdev;
  }
  /** The number of the user who owns it. */
  $get_user(): number {
    return this.stats.uid;
  }
}

const statAt = (path: Value): Value => attemptAt(path, (bytes) => new FileStat(fs().statSync(bytes)));

/** @wren static Stat */
class StatStatics {
  /** Looks up a file or a folder. @gives Stat */
  path_1(path: Value): Result {
    return finishInTurn(statAt(path));
  }
}

/** Ways to open a file, to be joined with `|`. @wren static FileFlags @module io */
class FlagStatics {
  /** To read. */
  $get_readOnly(): number {
    return 1;
  }
  /** To write. */
  $get_writeOnly(): number {
    return 2;
  }
  /** To read and to write. */
  $get_readWrite(): number {
    return 4;
  }
  /** Each write waits for the disk. */
  $get_sync(): number {
    return 8;
  }
  /** Makes the file if it is not there. */
  $get_create(): number {
    return 16;
  }
  /** Empties the file. */
  $get_truncate(): number {
    return 32;
  }
  /** With `create`, fails if the file is there. */
  $get_exclusive(): number {
    return 64;
  }
}

class DiskStatics {
  finish__1(outcome: Value): Result {
    return finishInTurn(outcome);
  }

  isDirectory__1(path: Value): boolean {
    return hasKind(path, (stats) => stats.isDirectory());
  }
  isFile__1(path: Value): boolean {
    return hasKind(path, (stats) => stats.isFile());
  }
  makeDirectory__1(path: Value): Value {
    return attemptAt(path, (bytes) => void fs().mkdirSync(bytes));
  }
  removeDirectory__1(path: Value): Value {
    return attemptAt(path, (bytes) => void fs().rmdirSync(bytes));
  }
  list__1(path: Value): Value {
    return attemptAt(path, (bytes) => new WrenList(fs().readdirSync(bytes, "latin1").sort()));
  }
  remove__1(path: Value): Value {
    return attemptAt(path, (bytes) => void fs().unlinkSync(bytes));
  }
  realPath__1(path: Value): Value {
    return attemptAt(path, (bytes) => fs().realpathSync.native(bytes, "latin1"));
  }
  readAll__1(path: Value): Value {
    return attemptAt(path, (bytes) => fs().readFileSync(bytes, "latin1"));
  }
  open__2(path: Value, flags: Value): Value {
    return attemptAt(path, (bytes) => {
      const wanted = expectSize(flags, "Flags");
      const chosen = FLAGS.filter((_, bit) => wanted & (1 << bit));
      const systemFlags = chosen.reduce((all, name) => all | fs().constants[name], 0);
      return fs().openSync(bytes, systemFlags, OWNER_READ_WRITE);
    });
  }
  close__1(descriptor: number): Value {
    return attempt(() => void fs().closeSync(descriptor));
  }
  statOpen__1(descriptor: number): Value {
    return attempt(() => new FileStat(fs().fstatSync(descriptor)));
  }
  read__3(descriptor: number, count: Value, offset: Value): Value {
    const buffer = Buffer.allocUnsafe(Math.min(expectSize(count, "Count"), MAX_READ));
    const position = expectSize(offset, "Offset");
    return attempt(() => {
      const length = whenReady(() => fs().readSync(descriptor, buffer, 0, buffer.length, position));
      return buffer.toString("latin1", 0, length);
    });
  }
  write__3(descriptor: number, bytes: Value, offset: Value): Value {
    const buffer = Buffer.from(expectString(bytes, "Bytes"), "latin1");
    const position = expectSize(offset, "Offset");
    return attempt(() => {
      for (let done = 0; done < buffer.length; ) {
        done += whenReady(() => fs().writeSync(descriptor, buffer, done, buffer.length - done, position + done));
      }
      return undefined;
    });
  }
}

export const Disk: WrenClass = defineStatics("Disk", DiskStatics);
export const FileFlags: WrenClass = defineStatics("FileFlags", FlagStatics);
export const Stat: WrenClass = defineBuiltIn("Stat", FileStat, StatStatics);
