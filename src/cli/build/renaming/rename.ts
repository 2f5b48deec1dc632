// Names the variables of minified code again, for compression. esbuild never lets a name hide another, so two
// functions that are alike get different names. Here each starts from the same ones, and gzip finds the likeness.
import { type Position, type Program, parse, type SourceLocation } from "acorn";
import { shortNames } from "./names.js";
import { type Scope, type Use, variablesOf } from "./scopes.js";

/** A scope with more variables than this is a module's, and leaves the first names to its functions. */
const MANY = 20;
const LEFT_FOR_LOCALS = 8;

export interface Renamed {
  code: string;
  /** Where a place in the code before is now. It stays on its line. */
  columnOf(line: number, column: number): number;
}

/** How far the code after a column has moved. */
type Shift = [column: number, distance: number];

function chooseNames({ bindings, outerUses }: Scope): void {
  const taken = new Set([...outerUses].map(({ name }) => name));
  const names = shortNames((name) => taken.has(name), bindings.size > MANY ? LEFT_FOR_LOCALS : 0);
  for (const binding of bindings.values()) binding.name = names.next().value;
}

function textOf({ node, binding: { name }, shorthand }: Use): string {
  if (shorthand === undefined || name === node.name) return name;
  if (shorthand === "Property") return `${node.name}:${name}`;
  return shorthand === "ImportSpecifier" ? `${node.name} as ${name}` : `${name} as ${node.name}`;
}

function distanceAt(shifts: Shift[], column: number): number {
  let low = -1;
  for (let high = shifts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((shifts[middle] as Shift)[0] <= column) low = middle;
    else high = middle;
  }
  return shifts[low]?.[1] ?? 0;
}

function rewrite(code: string, uses: Use[]): Renamed {
  const shiftsByLine: Shift[][] = [];
  let [renamed, position] = ["", 0];
  for (const use of uses.sort((left, right) => left.node.start - right.node.start)) {
    const { start, end, loc } = use.node;
    const { line, column }: Position = (loc as SourceLocation).end;
    const text = textOf(use);
    renamed += code.slice(position, start) + text;
    position = end;
    shiftsByLine[line] ??= [];
    const shifts = shiftsByLine[line];
    shifts.push([column, (shifts.at(-1)?.[1] ?? 0) + text.length - (end - start)]);
  }
  return {
    code: renamed + code.slice(position),
    columnOf: (line, column) => column + distanceAt(shiftsByLine[line] ?? [], column),
  };
}

export function renameVariables(code: string): Renamed {
  try {
    const program: Program = parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true });
    const { scopes, globals, uses } = variablesOf(program);
    // Evaluated code may use any variable by its name.
    if (globals.bindings.has("eval")) return rewrite(code, []);
    scopes.forEach(chooseNames);
    return rewrite(code, uses);
  } catch (error) {
    // esbuild makes one expression of a chain of `else if`, which can be too deep to walk. It keeps its names.
    if (!/stack/.test(`${error}`)) throw error;
    return rewrite(code, []);
  }
}
