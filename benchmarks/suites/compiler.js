// The compiler's own speed, once V8 has optimised it.
import { readFileSync } from "node:fs";
import { HostSources } from "../../dist/src/api/sources.js";
import { median } from "../../dist/src/cli/bench/compare.js";
import { compile } from "../../dist/src/index.js";
import { ScriptCompiler } from "../../dist/src/program/scripts.js";
import { markdownTable, namesIn, programPath, times } from "../tools.js";

const SMALL = 5000;

const COMPILERS = {
  "To JavaScript, as for `run`"(source) {
    const sources = new HostSources({});
    // With its variables exported, no method is left out as unused.
    const scripts = new ScriptCompiler(sources.read, { exportsVariables: true });
    scripts.add(sources.graphOf(source));
    return scripts.scriptOf("./main").code;
  },
  "With a source map, as for `build`": (source) => compile(source).code,
};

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

function secondsPerLine(compileText, { text, lineCount }, repeats) {
  const started = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) {
    if (compileText(text) === undefined) throw new Error("The source for the compiler benchmark has errors.");
  }
  return (performance.now() - started) / 1000 / lineCount / repeats;
}

export function measureCompiler({ runs }) {
  const [small, large] = [sourceOfLength(SMALL), sourceOfLength(10 * SMALL)];
  const rows = Object.entries(COMPILERS).map(([name, compileText]) => {
    console.error(`Timing the compiler: ${name}`);
    secondsPerLine(compileText, small, 40);
    const rounds = Array.from({ length: 3 * runs }, () => [
      secondsPerLine(compileText, small, 10),
      secondsPerLine(compileText, large, 1),
    ]);
    const perLine = [0, 1].map((size) => median(rounds.map((round) => round[size])));
    const rates = perLine.map((time) => `${Math.round(1 / time / 1000)},000 lines/s`);
    return [name, ...rates, times((10 * perLine[1]) / perLine[0], 1)];
  });
  return markdownTable(["Compiling", "5,000 lines", "50,000 lines", "Time for ten times the source"], rows);
}
