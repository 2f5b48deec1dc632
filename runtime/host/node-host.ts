import type { Host } from "./host.js";
import { errorCode, fs, tty } from "./node-builtins.js";
import { OutputBuffer, writeFully } from "./output-buffer.js";

export const EXIT_IO_ERROR = 74;
/** Output is only held back once it comes faster than one write a millisecond, beyond a burst of this many. */
const BURST = 100;

/** A reader that has gone, as `head` does, ends the program quietly. Any other failure to write is an error. */
export function exitForOutputError(error: unknown): never {
  const code = errorCode(error);
  if (code === undefined) throw error;
  if (code === "EPIPE" || code === "EOF") process.exit(0);
  try {
    fs().writeSync(2, `Could not write the output (${code}).\n`);
  } finally {
    process.exit(EXIT_IO_ERROR);
  }
}

function isTerminal(descriptor: number): boolean {
  // Loading `tty` is slow, and a pipe or a file needs no more than this.
  return fs().fstatSync(descriptor).isCharacterDevice() && tty().isatty(descriptor);
}

export class NodeHost implements Host {
  readonly arguments: readonly string[];
  private readonly output: OutputBuffer;
  private readonly isTerminal = isTerminal(1);
  /** Whether the main thread drains the buffer, so that no output is late. */
  private readonly isWatched: boolean;
  private nextWriteTime = 0;

  constructor(allArguments: readonly string[], watchedMemory?: SharedArrayBuffer) {
    this.arguments = allArguments;
    this.output = new OutputBuffer(watchedMemory);
    this.isWatched = watchedMemory !== undefined;
  }

  write(bytes: string): void {
    this.print(bytes, "");
  }

  writeLine(bytes: string): void {
    this.print(bytes, "\n");
  }

  writeError(bytes: string): void {
    this.flush();
    try {
      writeFully(2, Buffer.from(bytes, "latin1"));
    } catch (error) {
      exitForOutputError(error);
    }
  }

  flush(): void {
    try {
      this.output.flush();
    } catch (error) {
      exitForOutputError(error);
    }
  }

  exit(code: number): never {
    this.flush();
    process.exit(code);
  }

  private print(bytes: string, ending: string): void {
    try {
      this.output.append(bytes);
      this.output.append(ending);
    } catch (error) {
      exitForOutputError(error);
    }
    if (this.isTerminal && (ending !== "" || bytes.includes("\n"))) this.flush();
    else if (this.isWatched) this.output.publish();
    else if (this.isSparse()) this.flush();
  }

  private isSparse(): boolean {
    const now = Date.now();
    if (this.nextWriteTime > now) return false;
    this.nextWriteTime = Math.max(this.nextWriteTime, now - BURST) + 1;
    return true;
  }
}
