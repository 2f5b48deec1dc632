import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PACKAGE_FOLDER } from "../../integrations/installation.js";
import { WATCH_VARIABLE, type WatchReport } from "../../integrations/node/watch-reports.js";
import { nextChange } from "../build/watch.js";
import type { RunJob } from "../run/job.js";

/** How long a program has to end by itself. One that is busy in a loop never hears the request. */
const GRACE_MS = 1000;

function pathsIn(report: WatchReport): string[] {
  const urls = (report["watch:import"] ?? []).filter((url) => url.startsWith("file:"));
  return [...(report["watch:require"] ?? []), ...urls.map((url) => fileURLToPath(url))];
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const deadline = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
  child.removeAllListeners("exit").kill();
  await once(child, "exit");
  clearTimeout(deadline);
}

/** Each run is a process of its own, so that nothing of one is left for the next. It never returns. */
export async function watchCommand(
  flags: string[],
  input: RunJob["input"],
  scriptArguments: string[],
): Promise<number> {
  const program = "path" in input ? ["--", input.path] : ["-e", input.code];
  const words = ["run", ...flags.filter((flag) => !/^--watch(=|$)/.test(flag)), ...program, ...scriptArguments];
  const env = { ...process.env, [WATCH_VARIABLE]: "1" };
  let child: ChildProcess;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => stop(child).then(() => process.kill(process.pid, signal)));
  }
  for (;;) {
    const started = Date.now();
    const paths = new Set<string>();
    child = fork(join(PACKAGE_FOLDER, "bin", "wren2js.js"), words, { env });
    child.on("message", (report: WatchReport | null) => {
      for (const path of pathsIn(report ?? {})) paths.add(path);
    });
    child.on("exit", (code, signal) => {
      console.error(`${code === 0 ? "Finished" : `Ended with ${code ?? signal}`}. Watching for changes.`);
    });
    await nextChange(paths, started);
    await stop(child);
    console.error("Running again.");
  }
}
