// What a module needs in a program that imports `js`: its imports of JavaScript, and a method for each name it sends.
import type * as js from "estree";
import type { ModuleSymbols, Site } from "../analyze/symbols.js";
import { ANY, LIST } from "../analyze/value-types.js";
import type * as ast from "../syntax/ast.js";
import type { Signature } from "../syntax/signature.js";
import * as b from "./builders.js";
import type { ImportLink } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerJsMember } from "./javascript-members.js";
import { completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";
import { define } from "./variables.js";

function mayReachJavaScript(site: ast.Send | ast.For, { input, facts }: FunctionScope): boolean {
  return (input.usesJavaScript || input.meetsUnseenCode) && facts.mayReachJavaScript(site);
}

export function lowerSuperclass(node: ast.Expression, scope: FunctionScope): js.Expression {
  const value = lowerExpression(node, scope);
  IMPORTING: if (scope.input.usesJavaScript && scope.typesOf(node) === ANY) return scope.callHelper("$jsBase", [value]);
  return value;
}

/**
 * One more argument tells a JavaScript value that the result of a send is used at once, or that the `iterate` of a
 * loop may wait. Any other receiver ignores it.
 */
export function markUse(site: ast.Send | ast.For, args: js.Expression[], scope: FunctionScope): js.Expression[] {
  const isMarked = site.type === "For" || scope.symbols.usedAtOnce.has(site);
  return isMarked && mayReachJavaScript(site, scope) ? [...args, b.literal(true)] : args;
}

function loopsIn(node: ast.Statement | undefined): ast.Statement[] {
  if (node?.type === "While" || node?.type === "For") return [node];
  if (node?.type === "BlockStatement") return node.body.flatMap(loopsIn);
  return node?.type === "If" ? [...node.branches.map(({ body }) => body), node.otherwise].flatMap(loopsIn) : [];
}

function sitesThatMayRun({ root, functions }: ModuleSymbols, { facts }: FunctionScope): Site[] {
  return [root, ...[...functions.values()].filter((fn) => facts.mayRun(fn))].flatMap(({ sites }) => sites);
}

function sendsToJavaScript(sites: Site[], scope: FunctionScope): ast.Send[] {
  return sites.filter((site): site is ast.Send => site.type === "Send" && mayReachJavaScript(site, scope));
}

/** Only a send that may run often repays a method of its own. */
function frequentSends(symbols: ModuleSymbols, scope: FunctionScope): ast.Send[] {
  const inBody = new Set(symbols.root.sites);
  const loops = symbols.tree.body.flatMap(loopsIn);
  const mayRepeat = (send: ast.Send): boolean =>
    !inBody.has(send) || loops.some(({ start, end }) => start <= send.start && send.end <= end);
  return sendsToJavaScript(sitesThatMayRun(symbols, scope), scope).filter(mayRepeat);
}

/** Those that are alike stand together, which gzip rewards. */
function lowerMembers(scope: FunctionScope): js.Expression[] {
  const sends = scope.input.speaksFor.flatMap((symbols) => frequentSends(symbols, scope));
  const signatures = [...new Map(sends.map(({ signature }) => [signature.text, signature])).values()];
  const shapeOf = ({ kind, parameters }: Signature): string => kind + parameters.length;
  const members = signatures
    .sort((left, right) => Number(shapeOf(left) > shapeOf(right)) - Number(shapeOf(left) < shapeOf(right)))
    .flatMap((signature) => {
      const member = lowerJsMember(signature);
      return member === undefined ? [] : b.property(scope.module.selector(signature), member);
    });
  return members.length === 0 ? [] : [scope.callHelper("$jsMembers", [b.object(members)])];
}

/** Any array answers `count`, and a subscript, with no more of the runtime. */
function needsListMethods(send: ast.Send, { symbols, facts }: FunctionScope): boolean {
  const { text } = send.signature;
  return symbols.usedAtOnce.has(send) || (facts.isListMethod(text) && !/^(count$|\[)/.test(text));
}

/** An array's `+` and `*` are a list's, so the analysis does not take them for sends to JavaScript. */
function mayOperateOnArray(site: Site, { facts }: FunctionScope): boolean {
  if (site.type !== "Send" || !["+(_)", "*(_)"].includes(site.signature.text)) return false;
  return facts.typesOf(site.receiver) === ANY && (facts.typesOf(site) & LIST) !== 0;
}

export function announceJavaScript(scope: FunctionScope): js.Expression {
  const { symbols, input } = scope;
  // Code that was compiled with no import of `js` in sight counts on other modules for the first three.
  const needs = {
    $useArrays: true,
    $useAsyncLoops: true,
    $useInstanceof: true,
    $traceEveryAbort: symbols.sent.has("trace(_)"),
  };
  UNLINKED: if (!input.meetsUnseenCode) {
    const sites = sitesThatMayRun(symbols, scope);
    needs.$useArrays =
      sendsToJavaScript(sites, scope).some((send) => needsListMethods(send, scope)) ||
      sites.some((site) => mayOperateOnArray(site, scope));
    needs.$useAsyncLoops = sites.some((site) => site.type === "For" && mayReachJavaScript(site, scope));
    needs.$useInstanceof = symbols.sent.has("is(_)");
  }
  const parts = Object.entries(needs).flatMap(([name, isNeeded]) => (isNeeded ? scope.helper(name) : []));
  return scope.callHelper("$useJs", [...parts, ...lowerMembers(scope)]);
}

function exportsOf(node: ast.Import, { name, kind }: ImportLink, scope: FunctionScope): js.Expression {
  if (kind === "linked") return scope.module.jsDependency(name.slice("js:".length));
  const origin = scope.origin(node.path);
  const call = scope.callHelper("$importJs", [b.literal(name), b.literal(scope.input.source.module)], origin);
  const site = { call, handling: scope.facts.handlingOf(node), origin, word: "imported", destination: undefined };
  return b.member(scope.hold(completeCall(site, scope), "imported"), "jsValue");
}

function lowerGlobal(imported: ast.Identifier, scope: FunctionScope): js.Expression {
  if (imported.name === "Js") return scope.helper("$Js");
  return scope.callHelper("$jsGlobal", [b.literal(imported.name)], scope.origin(imported));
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
        ? lowerGlobal(imported, scope)
        : scope.callHelper("$jsExport", [b.member(exports, imported.name), name, module], origin);
    define(scope.symbols.variableOf(local), value, scope);
  }
}
