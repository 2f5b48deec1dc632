// Each file is compiled with all that it imports in view, so without this a project would be parsed once for each file.
import { decodeText } from "../../runtime/core/utf8.js";
import type { ModuleSymbols } from "../analyze/symbols.js";
import { languageOptionsOf } from "../program/options.js";
import { compileUnit, type ModuleSource, type Unit } from "../program/unit.js";

function isLinkedAlike({ imports }: ModuleSymbols, { moduleOf }: ModuleSource): boolean {
  return imports.every(({ module, path }) => module === moduleOf?.(decodeText(path.value)));
}

/** What a foreign file holds can change a unit, so one that has such a file is not kept. */
export function reusing(compile: typeof compileUnit): typeof compileUnit {
  const latest = new Map<string, Unit>();
  return (found, options) => {
    const { source, foreign } = found;
    const key = JSON.stringify([source.module, source.file, languageOptionsOf(options)]);
    const known = foreign === undefined ? latest.get(key) : undefined;
    if (known?.symbols !== undefined && known.source.bytes === source.bytes && isLinkedAlike(known.symbols, found)) {
      return { ...known, source, host: found.host };
    }
    const unit = compile(found, options);
    if (foreign === undefined) latest.set(key, unit);
    return unit;
  };
}

export const compileOrReuse = reusing(compileUnit);
