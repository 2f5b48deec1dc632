// Wren's stack grows on the heap, and V8's holds about 10,000 calls. Only a worker can be given a larger one.
import type { TransferListItem } from "node:worker_threads";
import { errorCode, fs, workerThreads } from "./node-builtins.js";
import { EXIT_IO_ERROR, exitForOutputError } from "./node-host.js";
import { OutputBuffer } from "./output-buffer.js";

const DRAIN_INTERVAL_MS = 20;
const EXIT_SOFTWARE = 70;
const YOUNG_GENERATION_MB = 96;

export interface WorkerData<Job> {
  wrenOutput: SharedArrayBuffer;
  job: Job;
}

function describeCrash(error: Error, stackSizeMb: number): string {
  if (errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY") return "Out of memory.";
  if (errorCode(error) === "ERR_WORKER_INIT_FAILED") return `Could not reserve a stack of ${stackSizeMb} MB.`;
  return error.stack ?? String(error);
}

/** Runs a script in a worker, writes out what it prints, and gives its exit code. */
export function runOnLargeStack<Job>(
  script: URL | string,
  stackSizeMb: number,
  job: Job,
  transferList: TransferListItem[] = [],
): Promise<number> {
  const output = new OutputBuffer();
  const drain = (): void => {
    try {
      output.drain();
    } catch (error) {
      exitForOutputError(error);
    }
  };
  return new Promise((resolve) => {
    const crash = (error: Error): void => {
      drain();
      fs().writeSync(2, `${describeCrash(error, stackSizeMb)}\n`);
      resolve(EXIT_SOFTWARE);
    };
    try {
      const worker = new (workerThreads().Worker)(script, {
        workerData: { wrenOutput: output.memory, job } satisfies WorkerData<Job>,
        transferList,
        resourceLimits: { stackSizeMb, maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
        // The worker writes to the descriptors itself. Piping its streams would make them non-blocking.
        stdout: true,
        stderr: true,
      });
      setInterval(drain, DRAIN_INTERVAL_MS).unref();
      worker.on("error", crash).on("exit", (code) => {
        // The worker has reported its failure to write, which would only happen again.
        if (code !== EXIT_IO_ERROR) drain();
        resolve(code);
      });
    } catch (error) {
      crash(error as Error);
    }
  });
}

/** What `runOnLargeStack` passed, if this thread is its worker. */
export function largeStackData<Job>(): WorkerData<Job> | undefined {
  const data: Partial<WorkerData<Job>> | null | undefined = workerThreads().workerData;
  return data?.wrenOutput === undefined ? undefined : (data as WorkerData<Job>);
}
