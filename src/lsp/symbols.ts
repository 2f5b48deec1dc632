import { type DocumentSymbol, SymbolKind } from "vscode-languageserver";
import { type ast, isOperator, type Module, type Workspace } from "../tooling/index.js";
import { sentAs } from "./members.js";
import { nameTokenOf } from "./mentions.js";
import { rangeOf } from "./positions.js";

const MAX_FOUND = 1000;

function kindOf({ signature }: ast.Method): SymbolKind {
  if (signature.kind === "initializer") return SymbolKind.Constructor;
  if (signature.name === "" || isOperator(signature)) return SymbolKind.Operator;
  return signature.kind === "method" ? SymbolKind.Method : SymbolKind.Property;
}

function methodSymbol(module: Module, method: ast.Method): DocumentSymbol {
  const token = nameTokenOf(module, method);
  return {
    name: method.signature.name || sentAs(method),
    detail: (method.isStatic ? "static " : "") + sentAs(method),
    kind: kindOf(method),
    range: rangeOf(module, method),
    selectionRange: rangeOf(module, token),
  };
}

/** Classes with their methods, and the module's own variables. */
export function documentSymbols(module: Module): DocumentSymbol[] {
  const { declarations, classes } = module.outline;
  const listed = declarations.filter(({ kind, scope }) => kind === "class" || (kind === "variable" && !scope));
  return listed
    .sort((left, right) => left.start - right.start)
    .map((declaration) => {
      const { name, kind, start, whole } = declaration;
      const methods = kind === "class" ? classes.find(({ variable }) => variable.start === start)?.methods : undefined;
      return {
        name,
        kind: kind === "class" ? SymbolKind.Class : SymbolKind.Variable,
        range: rangeOf(module, whole),
        selectionRange: rangeOf(module, declaration),
        ...(methods && { children: methods.map((method) => methodSymbol(module, method)) }),
      };
    });
}

export interface FlatSymbol {
  module: Module;
  symbol: DocumentSymbol;
  containerName?: string;
}

export function flatSymbols(module: Module): FlatSymbol[] {
  return documentSymbols(module).flatMap((symbol) => [
    { module, symbol },
    ...(symbol.children ?? []).map((child) => ({ module, symbol: child, containerName: symbol.name })),
  ]);
}

/** The symbols whose names have the letters of a query in order, the closest matches first. */
export function workspaceSymbols(workspace: Workspace, query: string): FlatSymbol[] {
  const letters = query.toLowerCase();
  const matches = (text: string): boolean => {
    let at = 0;
    for (const letter of text.toLowerCase()) if (letter === letters[at]) at++;
    return at === letters.length;
  };
  const all = workspace.modulesWhere(() => true).flatMap(flatSymbols);
  const found = all.filter(({ symbol }) => matches(symbol.name));
  return found.sort((left, right) => left.symbol.name.length - right.symbol.name.length).slice(0, MAX_FOUND);
}
