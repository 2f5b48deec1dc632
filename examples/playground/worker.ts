// Runs one program, away from the page, so that an endless loop can be stopped.
import { run, WrenError } from "wren2js";

export type Report =
  | { kind: "output" | "error"; text: string }
  | { kind: "end"; milliseconds: number; abort?: { message: string; line: number | undefined } };

/** Past either, more output would only freeze the page. */
const MAX_WRITES = 20_000;
const MAX_CHARACTERS = 500_000;

const report = (message: Report): void => postMessage(message);
let writes = 0;
let characters = 0;

function write(text: string): void {
  const isFull = (): boolean => writes >= MAX_WRITES || characters >= MAX_CHARACTERS;
  if (isFull()) return;
  report({ kind: "output", text: text.slice(0, MAX_CHARACTERS - characters) });
  writes++;
  characters += text.length;
  if (isFull()) report({ kind: "error", text: "\nThe rest of the output is not shown.\n" });
}

addEventListener("message", async ({ data: source }: MessageEvent<string>) => {
  const started = performance.now();
  let abort: { message: string; line: number | undefined } | undefined;
  try {
    await run(source, { write, writeError: (text) => report({ kind: "error", text }) });
  } catch (error) {
    const { message } = error as Error;
    const frames = error instanceof WrenError ? error.wrenStack : [];
    const trace = frames.map(({ module, line, name }) => `[${module} line ${line}] in ${name}\n`);
    report({ kind: "error", text: `${message}\n${trace.join("")}` });
    abort = { message, line: frames[0]?.line };
  }
  report({ kind: "end", milliseconds: performance.now() - started, abort });
});
