import type * as js from "estree";
import { PRINTERS, printStatement } from "./printers.js";
import { type Mapping, Printout } from "./printout.js";

export type { Mapping };

function printTo(body: js.Program["body"], mappings: Mapping[] | undefined, breaksLines: boolean): Printout {
  const out = new Printout(PRINTERS, mappings, breaksLines);
  for (const node of body) {
    printStatement(node, out);
    out.startLine("");
  }
  return out;
}

/** It leaves long lines whole. */
export function print(body: js.Program["body"]): string {
  return printTo(body, undefined, false).toString();
}

/** The last mapping marks the end of the code. */
export function printWithMappings(body: js.Program["body"], breaksLines = true): { code: string; mappings: Mapping[] } {
  const mappings: Mapping[] = [];
  const out = printTo(body, mappings, breaksLines);
  mappings.push({ line: out.lineNumber, column: 0, origin: undefined });
  return { code: out.toString(), mappings };
}
