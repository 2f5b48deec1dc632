import { type Conditions, measure, type Run } from "./measure.js";
import type { Line } from "./output.js";

/** Several runs of one command. */
export interface Timing {
  medianSeconds: number;
  /** From the fastest run to the slowest, as a fraction of the median. */
  spread: number;
  peakBytes: number | null;
  seconds: number[];
}

export interface Comparison<Name extends string> {
  timings: Partial<Record<Name, Timing>>;
  /** Whether every run printed the same bytes and ended the same way. */
  outputsAgree: boolean;
  /** How the runs ended that did not end with 0. */
  failures: string[];
  /** What each command wrote to standard error when it first failed. */
  errors: Partial<Record<Name, string>>;
  /** The first line in which two runs differed, as each had it. They may be runs of one command. */
  difference: (Line & { command: Name })[] | null;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function summarize(runs: Omit<Run, "output">[]): Timing {
  const seconds = runs.map((run) => run.seconds);
  const peaks = runs.flatMap(({ peakBytes }) => peakBytes ?? []);
  const medianSeconds = median(seconds);
  const spread = (Math.max(...seconds) - Math.min(...seconds)) / medianSeconds;
  return { medianSeconds, spread, peakBytes: peaks.length > 0 ? median(peaks) : null, seconds };
}

function differenceBetween<Name extends string>([one, other]: [Name, Run][]): Comparison<Name>["difference"] {
  const lines = one && other && one[1].output.firstDifference(other[1].output);
  return lines
    ? [
        { command: one[0], ...lines[0] },
        { command: other[0], ...lines[1] },
      ]
    : null;
}

/** Runs the commands in turn, so that a change in the machine's load falls on all alike. A slow one may run less. */
export async function compare<Name extends string>(
  commands: [name: Name, command: string[], mostRounds?: number][],
  rounds: number,
  conditions: Conditions & { onStart?(name: Name, round: number): void } = {},
): Promise<Comparison<Name>> {
  const runs = new Map<Name, Omit<Run, "output">[]>(commands.map(([name]) => [name, []]));
  const errors: Comparison<Name>["errors"] = {};
  /** Of the outputs, only two that differ are kept. */
  const samples: [Name, Run][] = [];
  for (let round = 1; round <= rounds; round++) {
    for (const [name, command, mostRounds = rounds] of commands) {
      if (round > mostRounds) continue;
      conditions.onStart?.(name, round);
      const run = await measure(command, conditions);
      const { output: _, ...figures } = run;
      runs.get(name)?.push(figures);
      if (run.status !== 0) errors[name] ??= run.error;
      if (samples.length < 2 && run.outputHash !== samples[0]?.[1].outputHash) samples.push([name, run]);
    }
  }
  const timings: Comparison<Name>["timings"] = {};
  for (const [name, made] of runs) timings[name] = summarize(made);
  const failures = [...runs].flatMap(([name, made]) =>
    made.filter(({ status }) => status !== 0).map(({ status }) => `${name} ended with ${status}`),
  );
  const outcomes = new Set([...runs.values()].flat().map(({ status, outputHash }) => `${status} ${outputHash}`));
  const difference = differenceBetween(samples);
  return { timings, outputsAgree: outcomes.size === 1, failures: [...new Set(failures)], errors, difference };
}
