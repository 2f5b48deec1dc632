// Runs one program, away from the page, so that the page stays alive and can stop it.
import { createVm, WrenError } from "wren2js";
import { Printer } from "./printer.js";

export interface Job {
  source: string;
  hasLimits: boolean;
}

export interface Failure {
  message: string;
  hint?: string | undefined;
  trace: string[];
  line?: number | undefined;
  column?: number | undefined;
  /** Whether it ran into a limit that the visitor can lift. */
  wasStopped?: boolean;
}

export type Report =
  { kind: "output" | "warning"; text: string } | { kind: "end"; milliseconds: number; failure: Failure | undefined };

/** A tab that runs out of memory crashes, and a worker cannot ask how much it has. These stop it in time. */
const LIMITS = { milliseconds: 2000, bulkMegabytes: 1000 };
const MAX_TRACE = 12;

const report = (message: Report): void => postMessage(message);

function failureOf(error: unknown): Failure {
  if (!(error instanceof WrenError)) return { message: (error as Error).message, trace: [] };
  const { message, hint, wrenStack } = error;
  const trace = wrenStack.map(({ module, line, name }) => `[${module} line ${line}] in ${name}`);
  if (trace.length > MAX_TRACE) trace.splice(MAX_TRACE, Infinity, "…");
  const place = { trace, line: wrenStack[0]?.line, column: wrenStack[0]?.column };
  if (error.limit === undefined) return { message, hint, ...place };
  const excess =
    error.limit === "milliseconds"
      ? `it ran for ${LIMITS.milliseconds / 1000} seconds`
      : `it made ${LIMITS.bulkMegabytes} MB of lists and strings`;
  return {
    message: `The program was stopped, because ${excess} without a pause.`,
    hint: "This may be an endless loop, which could use up the memory of this tab and crash it.",
    wasStopped: true,
    ...place,
  };
}

addEventListener("message", async ({ data: { source, hasLimits } }: MessageEvent<Job>) => {
  const printer = new Printer((kind, text) => report({ kind, text }));
  const write = (text: string): void => printer.write(text);
  const vm = createVm({ write, writeError: write, limits: hasLimits ? LIMITS : {} });
  const started = performance.now();
  const failure = await vm.run(source).then(() => undefined, failureOf);
  printer.flush();
  report({ kind: "end", milliseconds: performance.now() - started, failure });
});
