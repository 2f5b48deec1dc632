import type { EmittedModule } from "../../emit/es-module.js";
import { compileUnit, type Unit } from "../../program/unit.js";
import { isInstalled } from "../disk.js";
import { reusing } from "../unit-cache.js";
import { addCounters, type CountedFunction } from "./counters.js";
import { type CoverageTool, shadowOf } from "./shadow.js";

/** A unit that is reused is a copy, but has the same symbols. */
const functionsBySymbols = new WeakMap<object, CountedFunction[]>();

export const compileWithCounters = reusing((found, options) => {
  const { file } = found.source;
  if (isInstalled(`/${file}`)) return compileUnit(found, options);
  let functions: CountedFunction[] = [];
  const unit = compileUnit(found, {
    ...options,
    editTree(tree) {
      functions = addCounters(tree, encodeURIComponent(file));
    },
  });
  if (unit.symbols) functionsBySymbols.set(unit.symbols, functions);
  return unit;
});

/** Vitest still needs the real code's mappings for its code frames, and takes a hint instead. No line moves. */
function hiddenFromVitest(code: string): string {
  return code.replace(/(?<!\\)\n(?=function|async |const |let |class )/g, " /* istanbul ignore next */\n");
}

/** `runtime` is missing for a facade. Vitest reads that for a file that no test has run, so it has an idle shadow. */
export function withShadow(emitted: EmittedModule, unit: Unit, tool: CoverageTool, runtime?: string): EmittedModule {
  const functions = unit.symbols && functionsBySymbols.get(unit.symbols);
  if (functions === undefined) return emitted;
  // c8 drops a URL's query, and would take the facade's ranges for the definition's.
  if (tool === "ranges" && runtime === undefined) {
    return { ...emitted, code: `${emitted.code}${["//#", "sourceURL=wren2js:facade"].join(" ")}\n`, mappings: [] };
  }
  const real = tool === "syntax" ? hiddenFromVitest(emitted.code) : emitted.code;
  const { code, mappings } = shadowOf(functions, unit.source, tool, real.split("\n").length - 1, runtime);
  return { ...emitted, code: real + code, mappings: [...(tool === "syntax" ? emitted.mappings : []), ...mappings] };
}
