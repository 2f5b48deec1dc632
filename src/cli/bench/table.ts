import type { Timing } from "./compare.js";

export interface Row {
  file: string;
  wren2js: Timing;
  interpreter: Timing | null;
  /** How many times faster wren2js was. There is none unless both ran well and agreed. */
  ratio: number | null;
  outputsAgree: boolean;
  failures: string[];
  /** Whether wren2js was timed with `--exact`, because the outputs agree only then. */
  exact: boolean;
}

export function megabytes({ peakBytes }: Timing): string {
  return peakBytes === null ? "-" : `${Math.round(peakBytes / 2 ** 20)} MB`;
}

function cellsOf(timing: Timing | null): string[] {
  if (timing === null) return ["-", "-", "-"];
  return [`${timing.medianSeconds.toFixed(3)} s`, `${Math.round(timing.spread * 100)}%`, megabytes(timing)];
}

export function renderTable(rows: Row[], meanRatio: number | null): string {
  const cells = [
    ["program", "wren2js", "spread", "memory", "interpreter", "spread", "memory", "ratio"],
    ...rows.map(({ file, wren2js, interpreter, ratio, exact }) => [
      exact ? `${file} *` : file,
      ...cellsOf(wren2js),
      ...cellsOf(interpreter),
      ratio === null ? "-" : `${ratio.toFixed(2)}x`,
    ]),
  ];
  const widthOf = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const lines = cells.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widthOf(0)) : cell.padStart(widthOf(column)))).join("  "),
  );
  const problems = rows.flatMap(({ file, outputsAgree, failures }) =>
    [...(outputsAgree ? [] : ["the outputs differ"]), ...failures].map((problem) => `${file}: ${problem}.`),
  );
  const summary = meanRatio === null ? [] : [`Geometric mean: ${meanRatio.toFixed(2)}x the interpreter's speed.`];
  const marks = rows.some(({ exact }) => exact) ? ["* Run with --exact, since the outputs differ without it."] : [];
  const notes = ["Times are medians of whole processes. Memory is the peak.", ...marks, ...summary, ...problems];
  return [...lines, "", ...notes].join("\n");
}
