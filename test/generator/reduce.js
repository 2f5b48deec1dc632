// Shrinks a program that two ways disagree on, for as long as they still do.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "../../dist/src/index.js";
import { compareFolder, writeProgram } from "./compare.js";
import { DECLARATIONS } from "./programs.js";
import { BURN } from "./statements.js";

const CLOSERS = { "(": ")", "[": "]", "{": "}" };

function closerOf(source, start) {
  const [opener, closer] = [source[start], CLOSERS[source[start]]];
  for (let index = start, depth = 0; index < source.length; index++) {
    depth += (source[index] === opener) - (source[index] === closer);
    if (depth === 0) return index;
  }
  return source.length;
}

/** Goes on from the end of a line, past the blocks that it opens. */
function statementEnd(source, lineEnd) {
  const opener = /\{(\|\w+\|)?\n$/.exec(source.slice(0, lineEnd));
  if (opener === null || lineEnd === source.length) return lineEnd;
  return statementEnd(source, source.indexOf("\n", closerOf(source, opener.index)) + 1 || source.length);
}

/** Each cut drops a line with any block that it opens, or puts a constant for what is in brackets. */
function* cutsOf(source) {
  for (const { index, 0: line } of source.matchAll(/^[^}\n].*\n/gm)) {
    yield { start: index, end: statementEnd(source, index + line.length), text: "" };
  }
  for (const { index } of source.matchAll(/\(/g)) {
    const end = closerOf(source, index);
    if (end - index > 6) for (const text of ["1", "[1]", '"a"']) yield { start: index + 1, end, text };
  }
}

/** Without its helpers, which come before the globals, or without burning fuel, a program might not end. */
function keepsItFinite(source, { start, end }) {
  return start < source.indexOf(DECLARATIONS) + DECLARATIONS.length || source.slice(start, end) === `${BURN}\n`;
}

function applyCuts(modules, cuts) {
  const result = { ...modules };
  for (const { name, start, end, text } of cuts.toSorted((left, right) => right.start - left.start)) {
    result[name] = result[name].slice(0, start) + text + result[name].slice(end);
  }
  return result;
}

/** Which of the programs still show a fault. One that does not compile shows nothing. */
async function stillFail(programs, options) {
  const folder = mkdtempSync(join(tmpdir(), "wren2js-"));
  try {
    const isValid = (modules) => Object.values(modules).every((source) => parse(source).diagnostics.length === 0);
    const numbers = programs.flatMap((modules, number) => (isValid(modules) ? `${number}` : []));
    for (const number of numbers) writeProgram(join(folder, number), programs[number]);
    const results = await compareFolder(folder, numbers, options);
    const failing = results.filter(
      ({ faults, expected }) => faults.length > 0 && !/^\[.*\] Error|^Could not/.test(expected.message),
    );
    return failing.map(({ seed }) => Number(seed));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function reduceProgram(original, options) {
  if ((await stillFail([original], options)).length === 0) throw new Error("That program does not differ.");
  let modules = original;
  for (const kind of ["lines", "brackets", "lines"]) {
    while (true) {
      const cuts = Object.entries(modules)
        .flatMap(([name, source]) => [...cutsOf(source)].map((cut) => ({ name, ...cut })))
        .filter((cut) => !keepsItFinite(modules[cut.name], cut))
        .filter(({ text }) => (text === "") === (kind === "lines"))
        .sort((left, right) => right.end - right.start - (left.end - left.start));
      const harmless = [];
      for (const number of await stillFail(
        cuts.map((cut) => applyCuts(modules, [cut])),
        options,
      )) {
        const cut = cuts[number];
        const overlaps = ({ name, start, end }) => name === cut.name && start < cut.end && cut.start < end;
        if (!harmless.some(overlaps)) harmless.push(cut);
      }
      if (harmless.length === 0) break;
      // Cuts that are harmless one by one may not be together, so it takes the longest run of them that is.
      const runs = harmless.map((_, last) => applyCuts(modules, harmless.slice(0, last + 1)));
      modules = runs[(await stillFail(runs, options)).at(-1) ?? 0];
    }
  }
  return modules;
}
