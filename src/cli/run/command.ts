// A program runs in a worker, for its large stack. While that starts, this thread compiles the program.
import { runOnLargeStack } from "../../../runtime/host/large-stack.js";
import { fastStartPath, loadBundle } from "./cached-bundle.js";
import { openChannel } from "./channel.js";
import { prepareWiderInlining } from "./inlining.js";
import type { RunJob, WorkerJob } from "./job.js";

/** Room for over a million calls of a typical method. Memory is only used as far as the stack grows. */
export const DEFAULT_STACK_SIZE_MB = 512;

export function runCommand(job: RunJob, stackSizeMb = DEFAULT_STACK_SIZE_MB): Promise<number> {
  const [near, far] = openChannel();
  const script = "path" in job.input ? job.input.path : "-e";
  const workerJob: WorkerJob = { allArguments: ["wren2js", script, ...job.scriptArguments], channel: far };
  const exitCode = runOnLargeStack(fastStartPath("worker.cjs"), stackSizeMb, workerJob, [far.port]);
  loadBundle("compiler").exports.serveProgram(job, near);
  // The worker's first message says that it has loaded.
  near.port.once("message", prepareWiderInlining()).unref();
  return exitCode;
}
