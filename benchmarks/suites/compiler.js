// The compiler's own speed, once V8 has optimised it.
import { readFileSync } from "node:fs";
import { median } from "../../dist/src/cli/bench/compare.js";
import { commandsFor } from "../checkout.js";
import { interpreted, markdownTable, namesIn, programPath, timeInTurn, times, writeScratch } from "../tools.js";

const SMALL = 5000;
const SNIPPETS = 20_000;

/** The benchmark programs over and over, each copy with top-level names of its own. */
function sourceOfLength(lineCount) {
  const programs = namesIn("programs")
    .map((name) => readFileSync(programPath(name), "utf8"))
    .filter((text) => !text.includes("import "));
  const lines = [];
  for (let copy = 0; lines.length < lineCount; copy++) {
    const text = programs[copy % programs.length];
    const names = [...text.matchAll(/^(?:class|var) (\w+)/gm)].map(([, name]) => name);
    lines.push(
      ...text
        .replace(new RegExp(`\\b(${names.join("|")})\\b`, "g"), `$1_${copy}`)
        .trimEnd()
        .split("\n"),
    );
  }
  return { text: lines.join("\n"), lineCount: lines.length };
}

function secondsPerLine(compile, { text, lineCount }, repeats) {
  const started = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) {
    if (compile(text).code === undefined) throw new Error("The source for the compiler benchmark has errors.");
  }
  return (performance.now() - started) / 1000 / lineCount / repeats;
}

async function measureBuilding({ runs, checkouts }) {
  const [small, large] = [sourceOfLength(SMALL), sourceOfLength(10 * SMALL)];
  const rows = [];
  for (const checkout of checkouts) {
    const name = checkout.titled("With a source map, as for `build`");
    console.error(`Timing the compiler: ${name}`);
    const { compile } = await import(checkout.urlOf("index.js"));
    secondsPerLine(compile, small, 20);
    const rounds = Array.from({ length: runs }, () => [
      secondsPerLine(compile, small, 10),
      secondsPerLine(compile, large, 1),
    ]);
    const perLine = [0, 1].map((size) => median(rounds.map((round) => round[size])));
    const rates = perLine.map((time) => `${Math.round(1 / time / 1000)},000 lines/s`);
    rows.push([name, ...rates, times((10 * perLine[1]) / perLine[0], 1)]);
  }
  return markdownTable(["Compiling", "5,000 lines", "50,000 lines", "Time for ten times the source"], rows);
}

/** Wren code for the source of snippet number `cell`. Those that differ only in their values share a compilation. */
const SNIPPET_KINDS = {
  "A small expression, with new values": '"(total + %(cell)) / 2"',
  "A small expression that is all new": '"Fn.new {|half%(cell)| half%(cell) / 2 }.call(total + 1)"',
};

/** The time that more snippets add to a process, which leaves out its start. */
async function timeSnippets(source, options) {
  const timeFor = async (count) => {
    const path = writeScratch(
      "snippets.wren",
      `import "meta" for Meta
var total = 0
for (cell in 0..${count}) total = Meta.compileExpression(${source}).call()
System.print(total)
`,
    );
    const commands = { ...interpreted(path, options), ...(await commandsFor(path, ["run"], options.checkouts)) };
    return timeInTurn(`${count} snippets`, commands, options);
  };
  const [few, many] = [await timeFor(0), await timeFor(SNIPPETS)];
  const each = (name) => `${Math.round(((many[name].medianSeconds - few[name].medianSeconds) / SNIPPETS) * 1e6)} µs`;
  return Object.fromEntries(Object.keys(many).map((name) => [name, each(name)]));
}

async function measureSnippets(options) {
  const rows = [];
  for (const [title, source] of Object.entries(SNIPPET_KINDS)) rows.push([title, await timeSnippets(source, options)]);
  const cells = rows.map(([title, byWay]) => [title, ...Object.values(byWay)]);
  return markdownTable(["`Meta`", ...Object.keys(rows[0][1])], cells);
}

export async function measureCompiler(options) {
  return `${await measureBuilding(options)}\n\n${await measureSnippets(options)}`;
}
