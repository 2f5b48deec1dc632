import { INFIX_WORDS, PREFIX_WORDS } from "../../runtime/core/signatures.js";
import { MAX_NAME_LENGTH, MAX_PARAMETERS } from "../diagnostics/limits.js";
import { syntax } from "../diagnostics/messages.js";
import { matchSeparator } from "./arguments.js";
import type { Method, Parameter } from "./ast.js";
import { parseAttributes } from "./attributes.js";
import { parseBody } from "./blocks.js";
import { labelsOf, parseParameter, parseParameters } from "./parameters.js";
import type { Parser } from "./parser.js";
import type { SignatureKind } from "./signature.js";
import type { Token } from "./token.js";
import { parseHint } from "./type-hints.js";

type Head = Pick<Method, "signature" | "parameters">;

const AFTER_PARAMETERS = "Expect ')' after parameters.";
const AFTER_PARAMETER = "Expect ')' after parameter name.";

function head(
  p: Parser,
  kind: SignatureKind,
  name: string,
  parameters: Parameter[] = [],
  indexes: Parameter[] = [],
): Head {
  const signature = p.signatures.get(kind, name, labelsOf(parameters), labelsOf(indexes));
  return { signature, parameters: indexes.length === 0 ? parameters : [...indexes, ...parameters] };
}

/** Parses from just after the `=`. */
function parseSetterParameters(p: Parser): Parameter[] {
  const first = p.current;
  const rules = { refusesDefaults: "A setter's value" };
  if (first.type !== "(" && first.type !== "name") p.fail(first, "Expect '(' after '='.");
  const parameters = p.match("(")
    ? parseParameters(p, ")", rules, AFTER_PARAMETER)
    : [parseParameter(p, { ...rules, refusesLabels: "Setter values without parentheses" })];
  if (first.type !== "(" || parameters.length !== 1) p.useExtension("setterArity", first);
  return parameters;
}

function parseNamedHead(p: Parser, { text: name }: Token): Head {
  if (p.match("=")) return head(p, "setter", name, parseSetterParameters(p));
  return p.match("(")
    ? head(p, "method", name, parseParameters(p, ")", {}, AFTER_PARAMETERS))
    : head(p, "getter", name);
}

function parseConstructorHead(p: Parser, name: Token): Head {
  if (p.check("=")) p.fail(p.current, syntax.constructorSetter);
  if (!p.match("(")) p.fail(name, syntax.constructorGetter);
  return head(p, "initializer", name.text, parseParameters(p, ")", {}, AFTER_PARAMETERS));
}

function parseSubscriptHead(p: Parser): Head {
  const indexes = parseParameters(p, "]", {}, "Expect ']' after parameters.");
  if (indexes.length === 0) p.useExtension("emptyList", p.previous);
  if (p.match("=")) return head(p, "subscript setter", "", parseSetterParameters(p), indexes);
  if (!p.match("(")) return head(p, "subscript", "", [], indexes);
  p.useExtension("subscriptCall", p.previous);
  return head(p, "subscript call", "", parseParameters(p, ")", {}, AFTER_PARAMETERS), indexes);
}

function parseOperatorHead(p: Parser, { type: operator }: Token): Head {
  const isInfix = Object.hasOwn(INFIX_WORDS, operator);
  if (Object.hasOwn(PREFIX_WORDS, operator) && !(isInfix && p.check("("))) return head(p, "getter", operator);
  p.expect("(", "Expect '(' after operator name.");
  const parameter = parseParameter(p, { refusesLabels: "Operators", refusesDefaults: "An operator's parameter" });
  const next = p.current;
  if (matchSeparator(p, ")")) p.fail(next, AFTER_PARAMETER);
  p.expect(")", AFTER_PARAMETER);
  return head(p, "method", operator, [parameter]);
}

function parseHead(p: Parser): Head {
  const isConstructor = p.match("construct");
  const token = isConstructor ? p.expect("name", "Expect constructor name after 'construct'.") : p.current;
  const isOperator = Object.hasOwn(INFIX_WORDS, token.type) || Object.hasOwn(PREFIX_WORDS, token.type);
  if (!isOperator && token.type !== "name" && token.type !== "[") p.fail(token, "Expect method definition.");
  if (token.text.length > MAX_NAME_LENGTH) p.report(token, syntax.methodNameTooLong);

  const name = token.type === "[" ? "" : token.text;
  p.method = { signature: { kind: isConstructor ? "initializer" : "method", name }, locals: [] };
  if (isConstructor) return parseConstructorHead(p, token);
  p.advance();
  if (isOperator) return parseOperatorHead(p, token);
  return token.type === "[" ? parseSubscriptHead(p) : parseNamedHead(p, token);
}

export function parseMethod(p: Parser): Method {
  const outer = p.method;
  const attributes = parseAttributes(p);
  const { start } = p.current;
  const isForeign = p.match("foreign");
  const isStatic = p.match("static");
  const { signature, parameters } = parseHead(p);
  const signatureEnd = { start: p.previous.start, end: p.previous.end };
  if (parameters.length > MAX_PARAMETERS) p.report(signatureEnd, syntax.tooManyParameters);
  if (isStatic && signature.kind === "initializer") p.report(signatureEnd, syntax.staticConstructor);
  const returnType = parseHint(p, "->");
  if (!isForeign) p.expect("{", "Expect '{' to begin method body.");
  const body = isForeign ? undefined : parseBody(p);
  p.method = outer;
  const { end } = p.previous;
  return { signature, signatureEnd, parameters, returnType, attributes, isStatic, isOverload: false, body, start, end };
}
