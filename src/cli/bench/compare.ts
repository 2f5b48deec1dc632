import { measure, type Run } from "./measure.js";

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
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function summarize(runs: Run[]): Timing {
  const seconds = runs.map((run) => run.seconds);
  const peaks = runs.flatMap(({ peakBytes }) => peakBytes ?? []);
  const medianSeconds = median(seconds);
  const spread = (Math.max(...seconds) - Math.min(...seconds)) / medianSeconds;
  return { medianSeconds, spread, peakBytes: peaks.length > 0 ? median(peaks) : null, seconds };
}

/** Runs the commands in turn, so that a change in the machine's load falls on all alike. A slow one may run less. */
export async function compare<Name extends string>(
  commands: [name: Name, command: string[], mostRounds?: number][],
  rounds: number,
  onStart: (name: Name, round: number) => void = () => {},
): Promise<Comparison<Name>> {
  const runs = new Map<Name, Run[]>(commands.map(([name]) => [name, []]));
  for (let round = 1; round <= rounds; round++) {
    for (const [name, command, mostRounds = rounds] of commands) {
      if (round > mostRounds) continue;
      onStart(name, round);
      runs.get(name)?.push(await measure(command));
    }
  }
  const timings: Comparison<Name>["timings"] = {};
  for (const [name, made] of runs) timings[name] = summarize(made);
  const failures = [...runs].flatMap(([name, made]) =>
    made.filter(({ status }) => status !== 0).map(({ status }) => `${name} ended with ${status}`),
  );
  const outcomes = new Set([...runs.values()].flat().map(({ status, outputHash }) => `${status} ${outputHash}`));
  return { timings, outputsAgree: outcomes.size === 1, failures: [...new Set(failures)] };
}
