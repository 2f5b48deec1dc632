import type * as js from "estree";
import type { ClassInfo } from "../analyze/symbols.js";
import type * as ast from "../syntax/ast.js";
import { withAttributes } from "./attributes.js";
import * as b from "./builders.js";
import { fieldKeyName, fieldOf, namesFieldsLate, sideName } from "./class-names.js";
import type { Home } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { fieldsToPreset } from "./fast/field-presets.js";
import { withForeignBindings } from "./foreign.js";
import { lowerSuperclass } from "./javascript.js";
import { defineLazily, type Member } from "./lazy-parts.js";
import { constructorMember, methodMember } from "./methods.js";
import { isSimple } from "./operands.js";
import type { FunctionScope } from "./scope.js";
import { define, storageOf } from "./variables.js";

function presetFields(info: ClassInfo, scope: FunctionScope): js.MethodDefinition[] {
  const fields = scope.input.uses("field-presets") ? fieldsToPreset(info) : [...info.fields];
  if (fields.length === 0) return [];
  const presets = fields.map((field) => b.statement(b.assign(fieldOf(b.THIS, field, info, scope), b.UNDEFINED)));
  const callSuper = info.node.superclass ? [b.statement(b.call({ type: "Super" }, []))] : [];
  return [b.method(b.id("constructor"), { params: [], body: [...callSuper, ...presets] })];
}

type Head = [title: js.Expression, heritage: js.Expression | undefined];

interface Side {
  name: string;
  heritage?: js.Expression | undefined;
  eager: js.MethodDefinition[];
  members: Member[];
}

function declareSide(
  { name, heritage, eager, members }: Side,
  isLazy: boolean,
  home: Home,
  scope: FunctionScope,
): void {
  const methods = isLazy ? eager : [...eager, ...members.map((member) => member.lower(home))];
  scope.emit(b.classDeclaration(name, heritage, methods));
  if (isLazy && members.length > 0) scope.emit(defineLazily(name, members, scope));
}

/** Declares a class's two JavaScript classes and its static fields, and gives the code that joins them. */
function declareSides(info: ClassInfo, [title, heritage]: Head, home: Home, scope: FunctionScope): js.Expression {
  const { symbols } = scope;
  for (const field of info.staticFields.values()) {
    if (storageOf(field, scope) === "plain") scope.emit(b.declareOne("let", b.id(scope.nameOf(field))));
  }
  for (const field of namesFieldsLate(info) ? info.fields : []) {
    scope.emit(b.declareOne("const", fieldKeyName(field), scope.callHelper("$field", [b.literal(field)])));
  }
  // A method that nothing can call stays, empty, where a hint may list it.
  const isWritten = (method: ast.Method): boolean =>
    method.body !== undefined && (!scope.input.isLinked || scope.facts.mayRun(symbols.functionOf(method)));
  const methods = info.node.methods.filter((method) => !method.isStatic && isWritten(method));
  const members = methods.map((method) => methodMember(method, scope));
  const sides: Side[] = [{ name: sideName(info, false, symbols), heritage, eager: presetFields(info, scope), members }];
  const statics = [...info.staticSide.values()]
    .filter(isWritten)
    .map((method) => (method.isStatic ? methodMember : constructorMember)(method, scope));
  if (statics.length > 0) sides.push({ name: sideName(info, true, symbols), eager: [], members: statics });

  // Binding a foreign class reads its initializers, before the variables that they use are defined.
  const sideHome = info.node.isForeign ? { ...home, isLazy: false } : home;
  for (const side of sides) declareSide(side, sideHome.isLazy, sideHome, scope);
  return scope.callHelper("$class", [title, ...sides.map(({ name }) => b.id(name))]);
}

/** A function around a local class keeps its parts out of the way of a call that pauses. */
function declareLocally(info: ClassInfo, head: Head, scope: FunctionScope): js.Expression {
  const home: Home = { chunk: scope.home.chunk, functions: [], isLazy: false };
  const [title, heritage] = [b.id("$title"), head[1] && b.id("$superclass")];
  const body = scope.nested(() => scope.emit(b.returning(declareSides(info, [title, heritage], home, scope))));
  const declare = b.arrow({ params: heritage ? [title, heritage] : [title], body: [...body, ...home.functions] });
  const captures = info.node.methods.flatMap((method) => [...scope.symbols.functionOf(method).captures]);
  scope.closures.set(
    declare,
    [...new Set(captures)].map((variable) => scope.nameOf(variable)),
  );
  return b.call(
    declare,
    head.filter((part) => part !== undefined),
  );
}

export function lowerClass(node: ast.ClassDeclaration, scope: FunctionScope): void {
  const info = scope.symbols.classes.get(node) as ClassInfo;
  const { instantiation, superclass } = node;
  const isLocal = info.variable.kind !== "module";
  const evaluate = (value: js.Expression, word: string): js.Expression =>
    isLocal && !isSimple(value) ? scope.hold(value, word) : value;

  const title = instantiation ? evaluate(lowerExpression(instantiation.title, scope), "title") : b.literal(info.name);
  const args = superclass && [b.literal(info.name), lowerSuperclass(superclass, scope)];
  const heritage =
    superclass && args && evaluate(scope.callHelper("$inherit", args, scope.origin(superclass)), "superclass");
  const head: Head = [title, heritage];
  let created = isLocal ? declareLocally(info, head, scope) : declareSides(info, head, scope.home, scope);
  IMPORTING: created = withForeignBindings(created, info, scope);
  define(info.variable, withAttributes(created, node, scope), scope);
}
