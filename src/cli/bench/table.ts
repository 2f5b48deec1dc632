import type { Comparison, Timing } from "./compare.js";

export type Contender = "wren2js" | "bundle" | "interpreter";

export interface Row extends Omit<Comparison<Contender>, "timings"> {
  file: string;
  wren2js: Timing;
  bundle: Timing | null;
  interpreter: Timing | null;
  /** How many times faster wren2js was. There is none unless all ran well and agreed. */
  ratio: number | null;
  bundleRatio: number | null;
  /** Whether wren2js was timed with `--exact`, because the outputs agree only then. */
  exact: boolean;
  /** Whether the interpreter ran the program as `build --target wren` writes it. */
  plainWren: boolean;
}

export interface Summary {
  interpreter: string | null;
  runs: number;
  /** Whether `run` found the program in its cache. */
  cache: "cold" | "warm";
  programs: Row[];
  geometricMean: number | null;
  bundleGeometricMean: number | null;
}

const MAX_QUOTED = 200;

export function megabytes({ peakBytes }: Timing): string {
  return peakBytes === null ? "-" : `${Math.round(peakBytes / 2 ** 20)} MB`;
}

function cellsOf(timing: Timing | null): string[] {
  if (timing === null) return ["-", "-", "-"];
  return [`${timing.medianSeconds.toFixed(3)} s`, `${Math.round(timing.spread * 100)}%`, megabytes(timing)];
}

const times = (ratio: number | null): string => (ratio === null ? "-" : `${ratio.toFixed(2)}x`);

function aligned(cells: string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  return cells.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widthOf(0)) : cell.padStart(widthOf(column)))).join("  "),
  );
}

/** Each line from a little before where they part. A line's end shows only if that is the difference. */
function quoted(texts: (string | null)[]): string[] {
  const [one = "", other = ""] = texts.map((text) => text ?? "");
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  const from = shared < MAX_QUOTED ? 0 : shared - MAX_QUOTED / 4;
  return texts.map((text) => {
    if (text === null) return "the output has ended";
    const line = one.trimEnd() === other.trimEnd() ? text : text.replace(/\n$/, "");
    return (from > 0 ? "..." : "") + JSON.stringify(line.slice(from, from + MAX_QUOTED));
  });
}

function problemsOf({ file, outputsAgree, difference, failures, errors }: Row): string[] {
  const lines = outputsAgree ? [] : [`${file}: the outputs differ.`];
  if (difference !== null) {
    const texts = quoted(difference.map(({ text }) => text));
    lines.push(...difference.map(({ command, number }, index) => `  ${command}, line ${number}: ${texts[index]}`));
    if (failures.length === 0) lines.push("  To leave out lines that vary, such as times, use --ignore PATTERN.");
  }
  for (const [command, error] of Object.entries(errors)) {
    lines.push(...failures.filter((failure) => failure.startsWith(command)).map((failure) => `${file}: ${failure}.`));
    if (error.trim() !== "") lines.push(error.trimEnd().replace(/^/gm, "  "));
  }
  return lines;
}

export function renderTable({ programs, cache, geometricMean, bundleGeometricMean }: Summary): string {
  const forBundle = (cells: string[]): string[] => (programs.some(({ bundle }) => bundle) ? cells : []);
  const headings = (name: string): string[] => [name, "spread", "memory"];
  const table = aligned([
    [
      "program",
      ...headings("wren2js"),
      ...headings("interpreter"),
      "ratio",
      ...forBundle([...headings("bundle"), "ratio"]),
    ],
    ...programs.map((row) => [
      row.file + (row.exact ? " *" : "") + (row.plainWren ? " +" : ""),
      ...cellsOf(row.wren2js),
      ...cellsOf(row.interpreter),
      times(row.ratio),
      ...forBundle([...cellsOf(row.bundle), times(row.bundleRatio)]),
    ]),
  ]);
  const bundled = bundleGeometricMean === null ? "" : `, and ${times(bundleGeometricMean)} as a bundle`;
  const notes = [
    "Times are medians of whole processes. Memory is the peak.",
    cache === "cold"
      ? "The cache was cold: each run of wren2js compiled the program."
      : "The cache was warm: an untimed run had filled it.",
    programs.some(({ exact }) => exact) && "* Run with --exact, since the outputs differ without it.",
    programs.some(({ plainWren }) => plainWren) && "+ The interpreter ran it as build --target wren writes it.",
    geometricMean !== null && `Geometric mean: ${times(geometricMean)} the interpreter's speed${bundled}.`,
  ];
  return [...table, "", ...notes.filter(Boolean), ...programs.flatMap(problemsOf)].join("\n");
}
