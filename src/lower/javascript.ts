// What a module needs in a program that imports `js`: its imports of JavaScript, and an access for each name it sends.
import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import { isOperator, type Labels, type Signature } from "../syntax/signature.js";
import * as b from "./builders.js";
import type { ImportLink } from "./context.js";
import { completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";
import { define } from "./variables.js";

const SELF = b.id("self");
const KEY = b.id("key");

/** The labelled arguments become one object, which stands where they do. */
function withOptions(args: js.Identifier[], labels: Labels): js.Expression[] {
  const options = args.flatMap((value, index) => (labels[index] ? b.property(labels[index], value) : []));
  const start = labels.findIndex(Boolean);
  return start < 0 ? args : [...args.slice(0, start), b.object(options), ...args.slice(start + options.length)];
}

/** The runtime works out the rarer kinds for itself, in `runtime/js/accesses.ts`. */
function accessOf(signature: Signature): js.Expression | undefined {
  const { kind, name, parameters, text } = signature;
  const params = parameters.map((_, index) => b.id(`arg${index}`));
  const args = withOptions(params, parameters);
  const access = (result: js.Expression, ...keys: js.Identifier[]): js.Expression =>
    b.arrow({ params: [SELF, ...keys, ...params], body: [b.returning(result)] });

  if (isOperator(signature)) return undefined;
  if (text === "[_]") return access(b.element(SELF, KEY), KEY);
  if (text === "[_]=(_)") return access(b.assign(b.element(SELF, KEY), args[0] as js.Expression), KEY);
  if (kind === "getter") return access(b.member(SELF, name));
  if (text.endsWith("=(_)") && kind === "setter")
    return access(b.assign(b.member(SELF, name), args[0] as js.Expression));
  if (kind !== "method" || name === "") return undefined;
  if (name === "new") return access(b.construct(SELF, args));
  return access(b.call(name === "call" ? SELF : b.member(SELF, name), args));
}

export function announceJavaScript(scope: FunctionScope): js.Expression {
  const accesses = [...scope.symbols.sent.values()].flatMap((signature) => {
    const access = accessOf(signature);
    return access === undefined ? [] : b.property(scope.module.selector(signature), access);
  });
  return scope.callHelper("$useJs", [b.object(accesses)]);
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
