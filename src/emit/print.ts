import type * as js from "estree";
import { PRINTERS, printStatement } from "./printers.js";
import { type Mapping, Printout } from "./printout.js";

export type { Mapping };

function printTo(body: js.Program["body"], mappings: Mapping[] | undefined, breaksLines: boolean): string {
  const out = new Printout(PRINTERS, mappings, breaksLines);
  for (const node of body) {
    printStatement(node, out);
    out.startLine("");
  }
  return out.toString();
}

/** It leaves long lines whole. */
export function print(body: js.Program["body"]): string {
  return printTo(body, undefined, false);
}

export function printWithMappings(body: js.Program["body"], breaksLines = true): { code: string; mappings: Mapping[] } {
  const mappings: Mapping[] = [];
  return { code: printTo(body, mappings, breaksLines), mappings };
}
