import { GENERATOR, generate, type Options } from "astring";
import type * as js from "estree";
import type { Origin } from "../lower/builders.js";
import { CodeBuffer } from "./code-buffer.js";

/** From this position in the JavaScript on, the code comes from `origin`. Lines count from 1, columns from 0. */
export interface Mapping {
  line: number;
  column: number;
  /** There is none where code that is not Wren's starts. */
  origin: Origin | undefined;
}

type State = Parameters<typeof GENERATOR.Program>[1];
type Printer = (node: js.Node, state: State) => void;

const STATEMENTS = [
  "BreakStatement",
  "ContinueStatement",
  "DebuggerStatement",
  "ExpressionStatement",
  "ForStatement",
  "IfStatement",
  "ReturnStatement",
  "VariableDeclaration",
  "WhileStatement",
] as const;

/** astring maps only names and literals, but a debugger stops at the start of a statement. */
const MAPPING_GENERATOR = { ...GENERATOR };
for (const type of STATEMENTS) {
  const printStatement = GENERATOR[type] as Printer;
  MAPPING_GENERATOR[type] = function (this: unknown, node: js.Node, state: State): void {
    state.write("", node);
    printStatement.call(this, node, state);
  };
}

function printTo(body: js.Program["body"], options: Options): string {
  const output = new CodeBuffer();
  const program: js.Program = { type: "Program", sourceType: "module", body };
  generate(program, { ...options, output } as unknown as Options);
  return output.toString();
}

export function print(body: js.Program["body"]): string {
  return printTo(body, {});
}

export function printWithMappings(body: js.Program["body"]): { code: string; mappings: Mapping[] } {
  const mappings: Mapping[] = [];
  let last: Mapping | undefined;
  const collector = {
    addMapping({ generated: { line, column }, original }: { generated: Mapping; original: Origin }): void {
      // A statement and its first name start at one position, where the name says more.
      if (last?.line === line && last.column === column) mappings.pop();
      last = { line, column, origin: original };
      mappings.push(last);
    },
  };
  const sourceMap = collector as unknown as Options["sourceMap"];
  return { code: printTo(body, { generator: MAPPING_GENERATOR, sourceMap }), mappings };
}
