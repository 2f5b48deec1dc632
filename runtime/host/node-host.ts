import type { Host } from "./host.js";
import { errorCode, fs, tty } from "./node-builtins.js";
import { type Descriptor, exitOnceWritten, requiredStream, shareStreams } from "./node-streams.js";
import { OutputBuffer, writeFully } from "./output-buffer.js";

export const EXIT_IO_ERROR = 74;
/** Starting the thread that watches a buffer costs about as much as this many writes, so the first are direct. */
const DIRECT_WRITES = 3000;

/**
 * A reader of standard output that has gone, as `head` does, ends the program quietly, and one of standard error
 * changes nothing. Any other failure to write is an error.
 */
function handleWriteError(error: unknown, descriptor: Descriptor = 1): void {
  const code = errorCode(error);
  if (code === undefined) throw error;
  if (code === "EPIPE" || code === "EOF") {
    if (descriptor === 1) process.exit(0);
    return;
  }
  try {
    fs().writeSync(2, `Could not write the output (${code}).\n`);
  } finally {
    process.exit(EXIT_IO_ERROR);
  }
}

function writeNow(descriptor: Descriptor, bytes: string): void {
  const stream = requiredStream(descriptor);
  const buffer = Buffer.from(bytes, "latin1");
  try {
    if (stream === undefined) writeFully(descriptor, buffer);
    else stream.write(buffer, (error) => error && stream.once("error", () => handleWriteError(error, descriptor)));
  } catch (error) {
    handleWriteError(error, descriptor);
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
    if (process.platform === "win32") shareStreams();
  }

  write(bytes: string): void {
    if (bytes !== "") this.print(bytes, "");
  }

  writeLine(bytes: string): void {
    this.print(bytes, "\n");
  }

  writeError(bytes: string): void {
    this.flush();
    writeNow(2, bytes);
  }

  flush(): void {
    try {
      this.output?.flush();
    } catch (error) {
      handleWriteError(error);
    }
  }

  share(): void {
    shareStreams();
  }

  exit(code: number): void {
    this.flush();
    exitOnceWritten(code);
  }

  private print(bytes: string, ending: string): void {
    const { output } = this;
    // The buffer is empty whenever JavaScript runs, so it holds nothing that a stream could overtake.
    const hasStream = requiredStream(1) !== undefined;
    if (output === undefined || hasStream) {
      writeNow(1, bytes + ending);
      if (!hasStream && ++this.writeCount === DIRECT_WRITES) this.startBuffering();
      return;
    }
    try {
      output.append(bytes);
      output.append(ending);
      if (this.isTerminal && (ending !== "" || bytes.includes("\n"))) output.flush();
      else output.publish();
    } catch (error) {
      handleWriteError(error);
    }
  }

  private startBuffering(): void {
    try {
      this.isTerminal = isTerminal(1);
      this.output = new OutputBuffer();
    } catch {
      // Without a second thread, every write stays direct.
    }
  }
}
