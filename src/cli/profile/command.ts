import { accessSync, constants, writeFileSync, writeSync } from "node:fs";
import { type Profiler, Session } from "node:inspector";
import { dirname, resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { refuseToWrite } from "../build/outputs.js";
import { usageError } from "../commands/definition.js";
import { exitCodeOf, reasonOf } from "../exit-codes.js";
import { runCommand } from "../run/command.js";
import type { RunJob, Services } from "../run/job.js";
import { renderProfile } from "./table.js";
import { translateProfile } from "./translate.js";
import { WrenFrames } from "./wren-frames.js";

const SAMPLE_MICROSECONDS = 500;
const MAX_THREAD_START_MS = 5000;

/** It waits for the thread, whose start would also slow the program down. */
function reportOnInterrupt(): void {
  const ready = new Int32Array(new SharedArrayBuffer(4));
  new Worker(new URL("interrupt.js", import.meta.url), { workerData: ready }).unref();
  Atomics.wait(ready, 0, 0, MAX_THREAD_START_MS);
}

function writing(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    refuseToWrite(path, reasonOf(error));
  }
}

function finish(profile: Profiler.Profile, path: string): void {
  writeSync(2, `\n${renderProfile(profile)}`);
  try {
    if (path) writing(path, () => writeFileSync(path, JSON.stringify(profile)));
  } catch (error) {
    process.exitCode = exitCodeOf(error);
  }
}

/** Gives what starts the profiler, which reports when the process ends. */
function profilerFor(path: string): Services["onStart"] {
  return (realm, program) => {
    reportOnInterrupt();
    const session = new Session();
    session.connect();
    session.post("Profiler.enable");
    session.post("Profiler.setSamplingInterval", { interval: SAMPLE_MICROSECONDS });
    session.post("Profiler.start");
    // A session in the same thread answers at once.
    process.once("exit", () =>
      session.post("Profiler.stop", (_, { profile }) => {
        realm.host.flush();
        finish(translateProfile(profile, new WrenFrames(realm.frameTables, program)), path);
      }),
    );
  };
}

/** `file` is empty if only the table is wanted. */
export async function profileCommand(job: RunJob, file: string): Promise<number> {
  try {
    if (!/^$|\.cpuprofile$/.test(file)) usageError("--profile takes a file that ends in .cpuprofile.");
    const path = file && resolve(file);
    if (path) writing(path, () => accessSync(dirname(path), constants.W_OK));
    return await runCommand(job, profilerFor(path));
  } catch (error) {
    return exitCodeOf(error);
  }
}
