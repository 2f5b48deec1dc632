import type { Host } from "./host.js";
import { errorCode, fs, tty } from "./node-builtins.js";
import { OutputBuffer, writeFully } from "./output-buffer.js";

const EXIT_IO_ERROR = 74;
/** Starting the thread that watches a buffer costs about as much as this many writes, so the first are direct. */
const DIRECT_WRITES = 3000;

/** A reader that has gone, as `head` does, ends the program quietly. Any other failure to write is an error. */
function exitForOutputError(error: unknown): never {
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
  private output: OutputBuffer | undefined;
  private writeCount = 0;
  private isTerminal = false;

  constructor(allArguments: readonly string[]) {
    this.arguments = allArguments;
  }

  write(bytes: string): void {
    if (bytes !== "") this.print(bytes, "");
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
      this.output?.flush();
    } catch (error) {
      exitForOutputError(error);
    }
  }

  exit(code: number): never {
    this.flush();
    process.exit(code);
  }

  private print(bytes: string, ending: string): void {
    const { output } = this;
    try {
      if (output === undefined) {
        writeFully(1, Buffer.from(bytes + ending, "latin1"));
        if (++this.writeCount === DIRECT_WRITES) this.startBuffering();
        return;
      }
      output.append(bytes);
      output.append(ending);
      if (this.isTerminal && (ending !== "" || bytes.includes("\n"))) output.flush();
      else output.publish();
    } catch (error) {
      exitForOutputError(error);
    }
  }

  private startBuffering(): void {
    this.isTerminal = isTerminal(1);
    try {
      this.output = new OutputBuffer();
    } catch {
      // Without a second thread, every write stays direct.
    }
  }
}
