import { MAX_NAME_LENGTH, MAX_PARAMETERS } from "../diagnostics/limits.js";
import { syntax } from "../diagnostics/messages.js";
import { type Arguments, parseArguments, withLabel } from "./arguments.js";
import type { Call, Expression, Name, Send } from "./ast.js";
import { parseBlock } from "./blocks.js";
import { finishVariable, parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";
import { allowsAssignment, Precedence } from "./precedence.js";
import { plus } from "./short-lists.js";
import type { Labels, SignatureKind } from "./signature.js";
import { isLowercase, type Token } from "./token.js";

type Message = Pick<Call, "signature" | "arguments">;

function sendTo(p: Parser, receiver: Expression, message: Message, selector: number, isBare = false): Send {
  const { signature, arguments: values } = message;
  const { start } = receiver;
  return { type: "Send", receiver, signature, arguments: values, isBare, selector, start, end: p.previous.end };
}

/** Parses an argument list, a block, or both. One of them must follow. */
function parseCallSuffix(p: Parser, kind: SignatureKind, name: string, indexes?: Labels, allowsBlock = true): Message {
  let { values, labels }: Arguments = p.match("(") ? parseArguments(p, ")") : { values: [], labels: [] };
  const hasBlock = allowsBlock && p.current.type === "{";
  if (hasBlock) labels = withLabel(p, labels, "", p.current, values.at(-1));
  const signature = p.signatures.get(kind, name, labels, indexes);
  if (hasBlock) values = plus(values, parseBlock(p, `${signature.text} block argument`));
  return { signature, arguments: values };
}

function parseCall(p: Parser, kind: SignatureKind, name: string): Message {
  const { type } = p.current;
  if (type === "(" || type === "{") return parseCallSuffix(p, kind, name);
  return { signature: p.signatures.get("getter", name), arguments: [] };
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
  // After a superclass, `{` opens the class's body.
  const allowsBlock = p.places.superclass !== receiver.start;

  let rest: Message | undefined;
  if (next.type === "(" || (allowsBlock && next.type === "{")) {
    rest = parseCallSuffix(p, "subscript call", "", indexes.labels, allowsBlock);
    p.useExtension("subscriptCall", next);
  } else if (matchSetter(p, precedence)) {
    const { values, labels } = parseSetterValues(p);
    rest = { signature: p.signatures.get("subscript setter", "", labels, indexes.labels), arguments: values };
  }
  const values = rest ? [...indexes.values, ...rest.arguments] : indexes.values;
  if (values.length > MAX_PARAMETERS) p.report(next, syntax.tooManyParameters);
  if (rest?.signature.kind !== "subscript setter") p.allowNewlineBeforeDot();
  const signature = rest?.signature ?? p.signatures.get("subscript", "", undefined, indexes.labels);
  return sendTo(p, receiver, { signature, arguments: values }, open.start);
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
