import { Halt } from "../fibers/abort.js";
import type { Host } from "../host/host.js";
import { exitOnceWritten } from "../host/node-streams.js";
import { Failure } from "../trace/failure.js";
import { failures } from "./wren-error.js";

export const EXIT_RUNTIME_ERROR = 70;

/** Gives the bytes of a fuller report than the runtime's own. */
type Describe = (failure: Failure) => string;

/** Reports what a realm threw, as a program that owns its process does, and gives the exit code. */
export function reportOutcome(thrown: unknown, host: Host, describe?: Describe): number {
  WITH_Halt: if (thrown instanceof Halt) return thrown.exitCode;
  if (!(thrown instanceof Failure)) throw thrown;
  host.writeError(describe?.(thrown) ?? thrown.report);
  return EXIT_RUNTIME_ERROR;
}

/** Foreign code may call a block from a timer, where nothing catches its abort. Other errors stay Node's, as do all if the program handles them. */
export function reportLateAborts(host: Host, describe?: Describe): void {
  process.on("uncaughtExceptionMonitor", (error) => {
    const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback();
    if (failures.has(error) && !isHandled) exitOnceWritten(reportOutcome(failures.get(error), host, describe));
  });
}

/** Node ends once nothing is left to happen, and would say little or nothing of a program that still waits. */
export function failIfStuck<Result>(ending: Promise<Result>): Promise<Result> {
  const fail = (): never => {
    console.error("The program is waiting for a promise that nothing will settle.");
    process.exit(EXIT_RUNTIME_ERROR);
  };
  process.on("beforeExit", fail);
  return ending.finally(() => process.off("beforeExit", fail));
}
