import type * as js from "estree";
import type { ClassInfo } from "../analyze/symbols.js";
import type * as ast from "../syntax/ast.js";
import { withAttributes } from "./attributes.js";
import * as b from "./builders.js";
import { fieldName, hasPrivateFields, sideName } from "./class-names.js";
import type { FunctionScope } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { fieldsToPreset } from "./fast/field-presets.js";
import { withForeignBindings } from "./foreign.js";
import { lowerConstructor, lowerMethod } from "./methods.js";
import { define } from "./variables.js";

type Member = js.ClassBody["body"][number];

function declareFields(info: ClassInfo, scope: FunctionScope): Member[] {
  if (hasPrivateFields(info)) {
    return [...info.fields].map((name) => {
      const key = { type: "PrivateIdentifier", name } as const;
      return { type: "PropertyDefinition", key, computed: false, static: false, decorators: [] };
    });
  }
  const presets = (scope.input.optimizes ? fieldsToPreset(info) : [...info.fields]).map((field) =>
    b.statement(
      b.assign(b.member(b.THIS, fieldName(field, info, scope.symbols, scope.input.source.module)), b.UNDEFINED),
    ),
  );
  if (presets.length === 0) return [];
  const callSuper = info.node.superclass ? [b.statement(b.call({ type: "Super" }, []))] : [];
  return [b.method(b.id("constructor"), { params: [], body: [...callSuper, ...presets] })];
}

function instanceSide(info: ClassInfo, scope: FunctionScope): js.Expression {
  const { superclass, methods } = info.node;
  const heritage =
    superclass &&
    scope.callHelper("$inherit", [b.literal(info.name), lowerExpression(superclass, scope)], scope.origin(superclass));
  const members = methods.filter(({ isStatic, body }) => !isStatic && body).flatMap((node) => lowerMethod(node, scope));
  return b.classExpression(sideName(info, false, scope.symbols), heritage, [...declareFields(info, scope), ...members]);
}

function staticSide(info: ClassInfo, scope: FunctionScope): js.Expression[] {
  const members = [...info.staticSide.values()].flatMap((method) => {
    if (!method.isStatic) return lowerConstructor(method, scope);
    return method.body ? lowerMethod(method, scope) : [];
  });
  return members.length === 0 ? [] : [b.classExpression(sideName(info, true, scope.symbols), undefined, members)];
}

export function lowerClass(node: ast.ClassDeclaration, scope: FunctionScope): js.Statement[] {
  const info = scope.symbols.classes.get(node) as ClassInfo;
  const title = node.instantiation ? lowerExpression(node.instantiation.title, scope) : b.literal(info.name);
  const created = scope.callHelper("$class", [title, instanceSide(info, scope), ...staticSide(info, scope)]);
  const complete = withAttributes(withForeignBindings(created, info, scope), node, scope);
  const staticFields = [...info.staticFields.values()].map((field): [js.Pattern] => [b.id(scope.nameOf(field))]);
  return [
    ...(staticFields.length > 0 ? [b.declare("let", ...staticFields)] : []),
    define(node.variable, complete, scope),
  ];
}
