import { execFile, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

const SAMPLE_MS = process.platform === "linux" ? 5 : 100;

/** One run of a whole process. */
export interface Run {
  seconds: number;
  /** Missing where the system does not tell. */
  peakBytes: number | undefined;
  /** The exit code, or the name of the signal. */
  status: number | string;
  outputHash: string;
}

/** Node cannot ask for a child's resource usage once it has ended, so it is sampled. Linux keeps the peak itself. */
function sampleMemory(pid: number, record: (kilobytes: number) => void): void {
  if (process.platform !== "linux") {
    execFile("ps", ["-o", "rss=", "-p", `${pid}`], (_, output) => record(Number(output)));
    return;
  }
  try {
    record(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]));
  } catch {
    // The process has just ended.
  }
}

export function measure([command = "", ...args]: readonly string[]): Promise<Run> {
  return new Promise((resolve, reject) => {
    const started = performance.now();
    const child = spawn(command, args, { stdio: ["ignore", "pipe", "ignore"] });
    const hash = createHash("sha256");
    let peakBytes: number | undefined;
    const record = (kilobytes: number): void => {
      if (kilobytes * 1024 > (peakBytes ?? 0)) peakBytes = kilobytes * 1024;
    };
    const sampler = setInterval(() => child.pid && sampleMemory(child.pid, record), SAMPLE_MS);
    child.stdout.on("data", (chunk) => hash.update(chunk));
    child.on("error", reject).on("close", (code, signal) => {
      clearInterval(sampler);
      const seconds = (performance.now() - started) / 1000;
      resolve({ seconds, peakBytes, status: code ?? signal ?? "unknown", outputHash: hash.digest("hex") });
    });
  });
}
