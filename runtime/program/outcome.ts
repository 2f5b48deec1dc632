import { Halt } from "../fibers/abort.js";
import type { Host } from "../host/host.js";
import { Failure } from "../trace/failure.js";

export const EXIT_RUNTIME_ERROR = 70;

/** Reports what a realm threw, as a program that owns its process does, and gives the exit code. */
export function reportOutcome(thrown: unknown, host: Host): number {
  if (thrown instanceof Halt) return thrown.exitCode ?? 0;
  if (!(thrown instanceof Failure)) throw thrown;
  host.writeError(thrown.report);
  return EXIT_RUNTIME_ERROR;
}
