import { execFile, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { Output } from "./output.js";

const MAX_ERROR_LENGTH = 2000;
const SAMPLE_MS = process.platform === "linux" ? 5 : 100;

/** One run of a whole process. */
export interface Run {
  seconds: number;
  /** Missing where the system does not tell. */
  peakBytes: number | undefined;
  /** The exit code, or the name of the signal. */
  status: number | string;
  outputHash: string;
  output: Output;
  /** The start of what it wrote to standard error. */
  error: string;
}

/** What is the same for every run. */
export interface Conditions {
  /** Standard input. Default: none. */
  input?: Uint8Array | undefined;
  /** Lines of output that match one of these are not compared. */
  ignored?: readonly RegExp[];
  env?: NodeJS.ProcessEnv;
}

/** Node cannot ask for a child's resource usage once it has ended, so it is sampled. Linux keeps the peak itself. */
function sampleMemory(pid: number, record: (kilobytes: number) => void): void {
  if (process.platform === "win32") return;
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

export function measure([command = "", ...args]: readonly string[], conditions: Conditions = {}): Promise<Run> {
  return new Promise((resolve, reject) => {
    const started = performance.now();
    // wren_cli crashes if it reads from anything but a pipe or a terminal.
    const child = spawn(command, args, { stdio: "pipe", env: conditions.env });
    // A program may end without reading it all.
    child.stdin.on("error", () => {}).end(conditions.input);
    const output = new Output(conditions.ignored ?? []);
    let error = "";
    let peakBytes: number | undefined;
    const record = (kilobytes: number): void => {
      if (kilobytes * 1024 > (peakBytes ?? 0)) peakBytes = kilobytes * 1024;
    };
    const sampler = setInterval(() => child.pid && sampleMemory(child.pid, record), SAMPLE_MS);
    child.stdout.on("data", (chunk) => output.add(chunk));
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      error += text.slice(0, MAX_ERROR_LENGTH - error.length);
    });
    child.on("error", reject).on("close", (code, signal) => {
      clearInterval(sampler);
      const seconds = (performance.now() - started) / 1000;
      resolve({ seconds, peakBytes, status: code ?? signal ?? "unknown", outputHash: output.finish(), output, error });
    });
  });
}
