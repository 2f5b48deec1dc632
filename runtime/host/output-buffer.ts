import { fs, whenReady, workerThreads } from "./node-builtins.js";

const CAPACITY = 1 << 16;
/** Below this length, a loop is faster than a call into Node. */
const SHORT = 32;

const LOCK = 0;
const START = 1;
const END = 2;
const HEADER_BYTES = 12;
/** What the LOCK holds while each thread has it. */
const BY_WATCHER = 1;
const BY_PROGRAM = 2;

/** Every 20 ms, writes what lies between START and END, unless the LOCK is taken. A failure is left to the program. */
const WATCHER =
  'const memory=process.getBuiltinModule("node:worker_threads").workerData,header=new Int32Array(memory);' +
  "setInterval(()=>{" +
  "if(Atomics.compareExchange(header,0,0,1))return;" +
  "try{" +
  "const length=Atomics.load(header,2)-header[1];" +
  'if(length>0)header[1]+=process.getBuiltinModule("node:fs").writeSync(1,new Uint8Array(memory,12+header[1],length))' +
  "}catch{}" +
  "Atomics.store(header,0,0);" +
  "Atomics.notify(header,0)" +
  "},20)";

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    written += whenReady(() => fs().writeSync(descriptor, bytes, written));
  }
}

/** The bytes on their way to standard output. A second thread writes them out while the program is busy. */
export class OutputBuffer {
  private readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY);
  private readonly header = new Int32Array(this.memory);
  private readonly bytes = Buffer.from(this.memory, HEADER_BYTES);
  private end = 0;

  /** Throws where there can be no second thread. */
  constructor() {
    // Piping the worker's streams would make the descriptors non-blocking.
    const options = { eval: true, workerData: this.memory, execArgv: [], env: {}, stdout: true, stderr: true };
    new (workerThreads().Worker)(WATCHER, options).on("error", () => {}).unref();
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

  flush(): void {
    if (this.end === 0) return;
    const { header } = this;
    // The program still holds the lock itself if an interrupt, which skips `finally`, cut its last flush short.
    while (Atomics.compareExchange(header, LOCK, 0, BY_PROGRAM) === BY_WATCHER) Atomics.wait(header, LOCK, BY_WATCHER);
    try {
      for (let start = header[START] as number; start < this.end; header[START] = start) {
        start += whenReady(() => fs().writeSync(1, this.bytes, start, this.end - start));
      }
      header[START] = header[END] = this.end = 0;
    } finally {
      header[LOCK] = 0;
    }
  }
}
