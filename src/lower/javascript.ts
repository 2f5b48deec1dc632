// What a module needs in a program that imports `js`: its imports of JavaScript, and a method for each name it sends.
import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import type { ImportLink } from "./context.js";
import { lowerJsMember } from "./javascript-members.js";
import { completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";
import { define } from "./variables.js";

export function announceJavaScript(scope: FunctionScope): js.Expression {
  const members = [...scope.symbols.sent.values()].flatMap((signature) => {
    const member = lowerJsMember(signature);
    return member === undefined ? [] : b.property(scope.module.selector(signature), member);
  });
  return scope.callHelper("$useJs", [b.object(members)]);
}

function exportsOf(node: ast.Import, { name, kind }: ImportLink, scope: FunctionScope): js.Expression {
  if (kind === "linked") return scope.module.jsDependency(name.slice("js:".length));
  const origin = scope.origin(node.path);
  const call = scope.callHelper("$importJs", [b.literal(name), b.literal(scope.input.source.module)], origin);
  const site = { call, handling: scope.facts.handlingOf(node), origin, word: "imported", destination: undefined };
  return b.member(scope.hold(completeCall(site, scope), "imported"), "jsValue");
}

export function lowerJsImport(node: ast.Import, link: ImportLink, scope: FunctionScope): void {
  const module = b.literal(link.name);
  if (link.kind !== "linked") scope.emit(b.statement(scope.callHelper("$checkJs", [module], scope.origin(node.path))));
  const exports = link.name === "js" ? undefined : exportsOf(node, link, scope);
  for (const { imported, local } of node.variables) {
    const name = b.literal(imported.name);
    const origin = scope.origin(imported);
    const value =
      exports === undefined
        ? scope.callHelper("$jsGlobal", [name], origin)
        : scope.callHelper("$jsExport", [b.member(exports, imported.name), name, module], origin);
    define(scope.symbols.variableOf(local), value, scope);
  }
}
