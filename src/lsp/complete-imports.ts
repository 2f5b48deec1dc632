// These go by the text, since the lexer takes a string that is not closed yet for the rest of the file.
import { type CompletionItem, CompletionItemKind } from "vscode-languageserver";
import { BUILT_IN_MODULES, classesOfBuiltIn, importsStartingWith } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { variableItem } from "./describe.js";
import { rangeOf, textOf } from "./positions.js";

const IN_PATH = /\bimport\s+"([^"\n]*)$/;
const IN_NAMES = /\bimport\s+"([^"\n]*)"\s+for\s+((?:\w+(?:\s+as\s+\w+)?\s*,\s*)*)\w*$/;
const LOOKBACK = 2000;

function pathItems(
  { module, offset, workspace }: Cursor,
  typed: string,
  hostModules: readonly string[],
): CompletionItem[] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const paths = [
    ...importsStartingWith(folder, module.path, workspace.host),
    ...(folder === "" ? [...BUILT_IN_MODULES, "js", ...hostModules] : []),
  ];
  const range = rangeOf(module, { start: module.source.bytes.lastIndexOf('"', offset - 1) + 1, end: offset });
  return [...new Set(paths)].map((path) => ({
    label: path,
    kind: path.endsWith("/") ? CompletionItemKind.Folder : CompletionItemKind.Module,
    textEdit: { range, newText: path },
  }));
}

function exportItems({ module, workspace }: Cursor, specifier: string): CompletionItem[] {
  const target = workspace.importedBy(module.path, specifier);
  if (target !== undefined)
    return target.outline.declarations.filter(({ scope }) => scope === undefined).map(variableItem);
  const classes = specifier === "js" ? ["Js"] : classesOfBuiltIn(specifier);
  return classes.map((name) => variableItem({ name, kind: "class" }));
}

/** Gives nothing if the cursor is not in an import. */
export function completeImport(cursor: Cursor, hostModules: readonly string[]): CompletionItem[] | undefined {
  const before = textOf(cursor.module, { start: Math.max(0, cursor.offset - LOOKBACK), end: cursor.offset });
  const [, typed] = IN_PATH.exec(before) ?? [];
  if (typed !== undefined) return pathItems(cursor, typed, hostModules);
  const [, specifier, listed = ""] = IN_NAMES.exec(before) ?? [];
  if (specifier === undefined) return undefined;
  return exportItems(cursor, specifier).filter(({ label }) => !listed.split(/\W+/).includes(label));
}
