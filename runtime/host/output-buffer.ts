import { fs, whenReady } from "./node-builtins.js";

const CAPACITY = 1 << 16;
/** Below this length, a loop is faster than a call into Node. */
const SHORT = 32;

const LOCK = 0;
const START = 1;
const END = 2;
const HEADER_BYTES = 12;

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    written += whenReady(() => fs().writeSync(descriptor, bytes, written));
  }
}

/**
 * The bytes on their way to standard output. The memory is shared, so that while a worker is busy
 * with a program, the main thread can write out what the program has printed.
 */
export class OutputBuffer {
  private readonly header: Int32Array;
  private readonly bytes: Buffer;
  private end = 0;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY)) {
    this.header = new Int32Array(memory, 0, HEADER_BYTES / 4);
    this.bytes = Buffer.from(memory, HEADER_BYTES);
  }

  append(text: string): void {
    const { length } = text;
    if (this.end + length > CAPACITY) this.flush();
    if (length > CAPACITY) {
      writeFully(1, Buffer.from(text, "latin1"));
    } else if (length > SHORT) {
      this.end += this.bytes.write(text, this.end, "latin1");
    } else {
      const { bytes, end } = this;
      for (let index = 0; index < length; index++) bytes[end + index] = text.charCodeAt(index);
      this.end = end + length;
    }
  }

  /** Lets the other thread see what has been appended. */
  publish(): void {
    Atomics.store(this.header, END, this.end);
  }

  /** For the thread that appends. */
  flush(): void {
    if (this.end === 0) return;
    this.publish();
    while (Atomics.compareExchange(this.header, LOCK, 0, 1) !== 0) Atomics.wait(this.header, LOCK, 1);
    try {
      this.writePublished();
      this.header[START] = this.header[END] = this.end = 0;
    } finally {
      // Also after a stack overflow in the write, which the program may catch.
      this.header[LOCK] = 0;
    }
  }

  /** For the other thread. It does nothing while the first is flushing. */
  drain(): void {
    if (Atomics.compareExchange(this.header, LOCK, 0, 1) !== 0) return;
    try {
      this.writePublished();
    } finally {
      Atomics.store(this.header, LOCK, 0);
      Atomics.notify(this.header, LOCK);
    }
  }

  private writePublished(): void {
    const end = Atomics.load(this.header, END);
    writeFully(1, this.bytes.subarray(this.header[START], end));
    this.header[START] = end;
  }
}
