import type * as js from "estree";
import { printStatement } from "./print-statements.js";
import { type Mapping, Printout } from "./printout.js";

export type { Mapping };

function printTo(body: js.Program["body"], out: Printout): string {
  for (const node of body) {
    printStatement(node, out);
    out.startLine("");
  }
  return out.toString();
}

/** It leaves long lines whole. */
export function print(body: js.Program["body"]): string {
  return printTo(body, new Printout(undefined));
}

/** The last mapping marks the end of the code. */
export function printWithMappings(body: js.Program["body"], Kind = Printout): { code: string; mappings: Mapping[] } {
  const mappings: Mapping[] = [];
  const out = new Kind(mappings);
  const code = printTo(body, out);
  mappings.push({ line: out.lineNumber, column: 0, origin: undefined });
  return { code, mappings };
}
