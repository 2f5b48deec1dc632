import { MAX_NAME_LENGTH, MAX_PARAMETERS } from "../diagnostics/limits.js";
import { syntax } from "../diagnostics/messages.js";
import { type Arguments, addLabel, parseArguments } from "./arguments.js";
import type { Call, Expression, Name, Send } from "./ast.js";
import { parseBlock } from "./blocks.js";
import { finishVariable, parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";
import { allowsAssignment, Precedence } from "./precedence.js";
import type { Signature, SignatureKind } from "./signature.js";
import { isLowercase, type Token } from "./token.js";

type Message = Pick<Call, "signature" | "arguments">;

function sendTo(p: Parser, receiver: Expression, message: Message, selector: number, isBare = false): Send {
  const { signature, arguments: values } = message;
  const { start } = receiver;
  return { type: "Send", receiver, signature, arguments: values, isBare, selector, start, end: p.previous.end };
}

/** Parses an argument list, a block, or both. Gives nothing if neither follows. */
function parseCallSuffix(p: Parser, sign: (labels: string[]) => Signature, allowsBlock = true): Message | undefined {
  const hasList = p.match("(");
  const { values, labels }: Arguments = hasList ? parseArguments(p, ")") : { values: [], labels: [] };
  if (allowsBlock && p.check("{")) {
    addLabel(p, labels, "", p.current, values.at(-1));
    values.push(parseBlock(p, `${sign(labels).text} block argument`));
  } else if (!hasList) return undefined;
  return { signature: sign(labels), arguments: values };
}

function parseCall(p: Parser, kind: SignatureKind, name: string): Message {
  const { type } = p.current;
  if (type !== "(" && type !== "{") return { signature: p.signatures.get("getter", name), arguments: [] };
  return parseCallSuffix(p, (labels) => p.signatures.get(kind, name, labels)) as Message;
}

function matchSetter(p: Parser, precedence: Precedence): boolean {
  if (allowsAssignment(precedence)) return p.match("=");
  if (p.check("=") && p.allowsExtensions) p.fail(p.current, syntax.misplacedSetter);
  return false;
}

function parseSetterValues(p: Parser): Arguments {
  p.places.setterValue = p.current.start;
  const value = parseExpression(p);
  if (value.type !== "Tuple") return { values: [value], labels: [""] };
  p.useExtension("setterArity", value);
  return { values: value.elements, labels: [...value.labels] };
}

/** Parses what follows a method's name. */
function parseNamedCall(p: Parser, token: Token, precedence: Precedence): Message {
  if (token.text.length > MAX_NAME_LENGTH) p.report(token, syntax.methodNameTooLong);
  if (matchSetter(p, precedence)) {
    p.skipNewlines();
    const { values, labels } = parseSetterValues(p);
    return { signature: p.signatures.get("setter", token.text, labels), arguments: values };
  }
  const call = parseCall(p, "method", token.text);
  p.allowNewlineBeforeDot();
  return call;
}

export function parseDot(p: Parser, receiver: Expression, _: Token, precedence: Precedence): Expression {
  p.skipNewlines();
  const name = p.expect("name", "Expect method name after '.'.");
  return sendTo(p, receiver, parseNamedCall(p, name, precedence), name.start);
}

export function parseSubscript(p: Parser, receiver: Expression, open: Token, precedence: Precedence): Expression {
  const indexes = parseArguments(p, "]");
  if (indexes.values.length === 0) p.useExtension("emptyList", p.previous);
  const next = p.current;
  const sign = (kind: SignatureKind, labels?: string[]): Signature =>
    p.signatures.get(kind, "", labels, indexes.labels);

  let rest = parseCallSuffix(p, (labels) => sign("subscript call", labels), !p.isBeforeClassBody);
  if (rest !== undefined) p.useExtension("subscriptCall", next);
  else if (matchSetter(p, precedence)) {
    const { values, labels } = parseSetterValues(p);
    rest = { signature: sign("subscript setter", labels), arguments: values };
  }
  const values = rest ? [...indexes.values, ...rest.arguments] : indexes.values;
  if (values.length > MAX_PARAMETERS) p.report(next, syntax.tooManyParameters);
  if (rest?.signature.kind !== "subscript setter") p.allowNewlineBeforeDot();
  return sendTo(p, receiver, { signature: rest?.signature ?? sign("subscript"), arguments: values }, open.start);
}

/** A bare `super` takes the name of the method that it is in. Its own arguments decide the rest. */
export function parseSuper(p: Parser, { start }: Token, precedence: Precedence): Expression {
  let message: Message;
  if (p.match(".")) {
    message = parseNamedCall(p, p.expect("name", "Expect method name after 'super.'."), precedence);
  } else {
    const { kind, name = "" } = p.method?.signature ?? {};
    message = parseCall(p, kind === "initializer" ? kind : "method", name);
    if (kind === "initializer" && message.signature.kind !== kind) p.report(p.previous, syntax.superWithoutArguments);
  }
  return { type: "SuperSend", ...message, startsIn: "superclass", selector: start, start, end: p.previous.end };
}

/** Outside a method, `assert(…)` was never valid Wren. Inside one, it may be an ordinary send. */
function parseAssert(p: Parser, token: Token, goesToThis: boolean): Expression {
  const { start } = token;
  const isStage = p.places.pipeStage === start;
  const message = parseNamedCall(p, token, Precedence.Call);
  const { parameters } = message.signature;
  const count = parameters.length;
  const isAssertion = count <= 2 && (count > 0 || isStage) && !parameters.some(Boolean);
  if (goesToThis && !(isAssertion && p.allowsExtensions)) {
    return sendTo(p, { type: "This", start, end: start }, message, start, true);
  }
  p.useExtension("assert", token);
  if (!isAssertion) p.report(token, syntax.assertArguments);
  const isInMethod = p.method !== undefined;
  return { type: "Assert", arguments: message.arguments, isInMethod, start, end: p.previous.end };
}

/** In a pipe, `f(a)` may call the variable `f`. */
function parseStageCall(p: Parser, callee: Name): Expression {
  const call = sendTo(p, callee, parseCall(p, "method", "call"), callee.start, true);
  if (p.check(".") || p.check("[")) p.report(p.current, syntax.chainedStageCall(callee.name));
  return call;
}

export function parseName(p: Parser, token: Token, precedence: Precedence): Expression {
  const { text: name, start, end } = token;
  const goesToThis = p.method !== undefined && isLowercase(name) && !p.method.locals.includes(name);
  if (name === "assert" && p.check("(")) return parseAssert(p, token, goesToThis);
  if (goesToThis) {
    return sendTo(p, { type: "This", start, end: start }, parseNamedCall(p, token, precedence), start, true);
  }
  const variable: Name = { type: "Name", name, start, end };
  if (p.places.pipeStage === start && (p.check("(") || p.check("{"))) return parseStageCall(p, variable);
  return finishVariable(p, variable, precedence);
}
