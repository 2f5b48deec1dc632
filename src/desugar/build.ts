// Makes Wren nodes. Each takes the span of what the user wrote, so that errors and source maps point there.
// A name with a `$` in it cannot collide with one of the user's.
import type { Span } from "../diagnostics/source-text.js";
import type * as ast from "../syntax/ast.js";
import { countRequired } from "../syntax/parameters.js";
import { methodSignature, type Signature } from "../syntax/signature.js";

export function name(name: string, { start, end }: Span): ast.Name {
  return { type: "Name", name, start, end };
}

export function literal(value: ast.Literal["value"], { start, end }: Span): ast.Literal {
  return { type: "Literal", value, start, end };
}

export function self({ start, end }: Span): ast.This {
  return { type: "This", start, end };
}

export function send(
  receiver: ast.Expression,
  signature: Signature,
  values: ast.Expression[],
  { start, end }: Span,
): ast.Send {
  return { type: "Send", receiver, signature, arguments: values, isBare: false, selector: start, start, end };
}

export function call(callee: ast.Expression, values: ast.Expression[], span: Span): ast.Send {
  return send(callee, methodSignature("call", values.length), values, span);
}

export function intrinsic(name: ast.Intrinsic["name"], values: ast.Expression[], { start, end }: Span): ast.Intrinsic {
  return { type: "Intrinsic", name, arguments: values, start, end };
}

export function conditional(
  condition: ast.Expression,
  whenTrue: ast.Expression,
  whenFalse: ast.Expression,
): ast.Conditional {
  return { type: "Conditional", condition, whenTrue, whenFalse, start: condition.start, end: condition.end };
}

export function block(parameters: ast.Parameter[], body: ast.Body, traceName: string, { start, end }: Span): ast.Block {
  const arity = countRequired(parameters);
  return { type: "Block", parameters, arity, returnType: undefined, body, traceName, start, end };
}

export function variable({ name, start, end }: ast.Identifier, value: ast.Expression): ast.VariableDeclaration {
  return { type: "Var", variable: { name, start, end }, hint: undefined, value, start, end };
}

export function returning(value: ast.Expression): ast.Return {
  return { type: "Return", value, start: value.start, end: value.end };
}

export function withoutDefault(parameter: ast.Parameter): ast.Parameter {
  return { ...parameter, defaultValue: undefined };
}
