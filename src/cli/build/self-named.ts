// A minifier keeps the names of methods, and a stack shows them. So a bundle's frame table need not hold them again.
import { signatureOf } from "../../../runtime/core/signatures.js";
import type { EmittedModule } from "../../emit/es-module.js";
import type { Mapping } from "../../emit/print.js";
import { mentionsIn } from "../../link/mentions.js";
import { Origin } from "../../lower/builders.js";
import type { Unit } from "../../program/unit.js";
import { mangle } from "../../syntax/mangle.js";

/** The whole copy of a method is a plain function, which loses its name. */
const WHOLE_COPY = /\$whole\d*$/;

function selfNamed(units: Unit[], modules: EmittedModule[]): Set<string> {
  const functions = units.flatMap(({ symbols }) => [...(symbols?.functions.values() ?? [])]);
  const names = new Set(functions.flatMap(({ method }) => (method && signatureOf(mangle(method.signature))) ?? []));
  for (const { block } of functions) if (block) names.delete(block.traceName);
  for (const name of mentionsIn(modules.flatMap(({ tree }) => tree))) {
    if (WHOLE_COPY.test(name)) names.delete(signatureOf(name.replace(WHOLE_COPY, "")) as string);
  }
  return names;
}

/** Gives the same mappings, with an empty name for each method that names itself. */
export function withoutMethodNames(mappings: Mapping[], units: Unit[], modules: EmittedModule[]): Mapping[] {
  const names = selfNamed(units, modules);
  return mappings.map(({ line, column, origin }) => ({
    line,
    column,
    origin:
      names.has(origin?.traceName as string) && origin
        ? new Origin(origin.source, origin.offset, origin.traceOffset, "")
        : origin,
  }));
}
