// Names the variables of minified code again, for compression. esbuild never lets a name hide another, so two
// functions that are alike get different names. Here each starts from the same ones, and gzip finds the likeness.
import { parse } from "acorn";
import { SPARE_NAMES, shortNames } from "../../../link/short-names.js";
import { type Binding, type Scope, type Use, variablesOf } from "./scopes.js";

/** A scope with more variables and functions than these is a module's, and leaves the first names to its functions. */
const MANY_VARIABLES = 20;
const MANY_FUNCTIONS = 4;
const LEFT_FOR_LOCALS = 8;
/** In the runtime's Wren, esbuild has put a 2 after the name of each helper. */
const NUMBERED = /(?<=[a-zA-Z]{2}\d?)2$/;
const LINE_END = /\r\n?|[\n\u2028\u2029]/g;

export interface Renamed {
  code: string;
  /** Where a place in the code before is now. It stays on its line. */
  columnOf(line: number, column: number): number;
}

/** How far the code after an offset has moved. */
type Shift = [offset: number, distance: number];

/** The compiler's own variables and helpers start with `$`. Each of the commonest gets one name in all functions. */
function fixedNames(uses: Use[], originalAt: (offset: number) => string | undefined): Map<Binding, string> {
  const originals = new Map<Binding, string>();
  const counts = new Map<string, number>();
  for (const { node, binding } of uses) {
    const original = originals.get(binding) ?? originalAt(node.start)?.replace(NUMBERED, "");
    if (!original?.startsWith("$")) continue;
    originals.set(binding, original);
    counts.set(original, (counts.get(original) ?? 0) + 1);
  }
  const commonest = [...counts].sort(([, left], [, right]) => right - left).map(([original]) => original);
  const names = new Map([...SPARE_NAMES].map((name, index) => [commonest[index], name]));
  return new Map(
    [...originals].flatMap(([binding, original]) =>
      names.has(original) ? [[binding, names.get(original) as string]] : [],
    ),
  );
}

function chooseNames({ bindings, outerUses, functionCount }: Scope, fixed: Map<Binding, string>): void {
  const taken = new Set([...outerUses].map(({ name }) => name));
  const isModule = bindings.size > MANY_VARIABLES && functionCount > MANY_FUNCTIONS;
  const names = shortNames((name) => taken.has(name), isModule ? LEFT_FOR_LOCALS : 0);
  for (const binding of bindings.values()) {
    const wanted = fixed.get(binding);
    binding.name = wanted === undefined || taken.has(wanted) ? names.next().value : wanted;
    taken.add(binding.name);
  }
}

function textOf({ node, binding: { name }, shorthand }: Use): string {
  if (shorthand === undefined || name === node.name) return name;
  if (shorthand === "Property") return `${node.name}:${name}`;
  return shorthand === "ImportSpecifier" ? `${node.name} as ${name}` : `${name} as ${node.name}`;
}

function distanceAt(shifts: Shift[], offset: number): number {
  let low = -1;
  for (let high = shifts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((shifts[middle] as Shift)[0] <= offset) low = middle;
    else high = middle;
  }
  return shifts[low]?.[1] ?? 0;
}

function rewrite(code: string, uses: Use[], lineStarts: number[]): Renamed {
  const shifts: Shift[] = [];
  let [renamed, position] = ["", 0];
  for (const use of uses.sort((left, right) => left.node.start - right.node.start)) {
    renamed += code.slice(position, use.node.start) + textOf(use);
    position = use.node.end;
    shifts.push([position, renamed.length - position]);
  }
  return {
    code: renamed + code.slice(position),
    columnOf(line, column): number {
      const start = lineStarts[line - 1] as number;
      return column + distanceAt(shifts, start + column) - distanceAt(shifts, start);
    },
  };
}

/** What a variable was called before it was minified, as a source map tells. */
export interface Original {
  generatedLine: number;
  generatedColumn: number;
  name: string;
}

export function renameVariables(code: string, originals: Original[] = []): Renamed {
  const lineStarts = [0, ...[...code.matchAll(LINE_END)].map((end) => end.index + end[0].length)];
  const byOffset = new Map(
    originals.map(({ generatedLine, generatedColumn, name }) => [
      (lineStarts[generatedLine - 1] ?? 0) + generatedColumn,
      name,
    ]),
  );
  try {
    const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
    const { scopes, globals, uses } = variablesOf(program);
    // Evaluated code may use any variable by its name.
    if (globals.bindings.has("eval")) return rewrite(code, [], lineStarts);
    const fixed = fixedNames(uses, (offset) => byOffset.get(offset));
    for (const scope of scopes) chooseNames(scope, fixed);
    return rewrite(code, uses, lineStarts);
  } catch (error) {
    // esbuild makes one expression of a chain of `else if`, which can be too deep to walk. It keeps its names.
    if (!/stack/.test(`${error}`)) throw error;
    return rewrite(code, [], lineStarts);
  }
}
