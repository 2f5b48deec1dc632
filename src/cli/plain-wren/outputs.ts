import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { decodeText, encodeText } from "../../../runtime/core/utf8.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { folderAround, isInstalled, toSlashes } from "../../integrations/disk.js";
import type { SourceFiles } from "../../integrations/source-files.js";
import { toPlainWren } from "../../plain-wren/program.js";
import { importedName, type ModuleGraph } from "../../program/graph.js";
import { isPathName, moduleNameOf, resolveImport } from "../../program/module-names.js";
import type { Unit } from "../../program/unit.js";
import type { Import } from "../../syntax/ast.js";

export interface PlainOutputs {
  /** By path within the output folder. The entries come first. */
  files: Map<string, Uint8Array>;
  /** Whether any differs from its source, or comes from npm, where the interpreter would not look. */
  isChanged: boolean;
  errors: Diagnostic[];
}

/** Files keep their places under the folder that holds them all. Packages go to `wren_modules`, also those from npm. */
function layOut(graph: ModuleGraph, sources: SourceFiles): Map<Unit, string> {
  const units = [...graph.units.values()];
  const ownPaths = units.flatMap(({ source }) => (isPathName(source.module) ? sources.pathOf(source) : []));
  const root = folderAround(ownPaths) ?? "";
  const placeOf = ({ source }: Unit): string => {
    const name = source.module;
    if (isPathName(name)) return relative(root, sources.pathOf(source));
    return join("wren_modules", name.includes("/") ? `${name}.wren` : `${name}/${name}.wren`);
  };
  return new Map(units.map((unit) => [unit, placeOf(unit)]));
}

/** The interpreter reads only UTF-8 with LF, so any other file is written as it was decoded. */
function bytesOf({ source }: Unit, sources: SourceFiles): Uint8Array {
  const original = readFileSync(sources.pathOf(source));
  const decoded = Buffer.from(source.bytes, "latin1");
  return original.subarray(3).equals(decoded) ? original : decoded;
}

export function plainOutputs(graph: ModuleGraph, sources: SourceFiles): PlainOutputs {
  const places = layOut(graph, sources);
  function pathFor(node: Import, importer: Unit): string | undefined {
    const name = importedName(node, importer.source.module);
    const target = graph.units.get(name);
    if (target === undefined || name === resolveImport(importer.source.module, decodeText(node.path.value)))
      return undefined;
    if (!isPathName(name)) return encodeText(name);
    return encodeText(
      moduleNameOf(toSlashes(relative(dirname(places.get(importer) as string), places.get(target) as string))),
    );
  }
  const { changed, errors } = toPlainWren(graph, pathFor);
  const files = new Map<string, Uint8Array>();
  for (const [unit, place] of places) {
    const text = changed.get(unit);
    files.set(place, text === undefined ? bytesOf(unit, sources) : Buffer.from(text, "latin1"));
  }
  const isFromNpm = ({ source }: Unit): boolean => isInstalled(sources.pathOf(source));
  return { files, isChanged: changed.size > 0 || [...places.keys()].some(isFromNpm), errors };
}
