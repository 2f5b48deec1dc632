// The method by which a JavaScript value answers one signature. `runtime/js/members.ts` installs it.
// Each is a function of its own, so V8 leaves out the ways that its name never takes, and often the wrapper too.
import type * as js from "estree";
import { isOperator, type Labels, type Signature } from "../syntax/signature.js";
import * as b from "./builders.js";

const [LINK, RESULT, THROWN, AT_ONCE] = [b.id("link"), b.id("result"), b.id("thrown"), b.id("atOnce")];
const SELF = b.member(b.THIS, "jsValue");

const ask = (name: string, ...args: js.Expression[]): js.Expression => b.call(b.member(LINK, name), args);

/** The labelled arguments become one object, which stands where they do. */
function withOptions(args: js.Expression[], labels: Labels): js.Expression[] {
  const options = args.flatMap((value, index) => (labels[index] ? b.property(labels[index], value) : []));
  const start = labels.findIndex(Boolean);
  return start < 0 ? args : [...args.slice(0, start), b.object(options), ...args.slice(start + options.length)];
}

/** The runtime works out the rarer kinds for itself, in `runtime/js/accesses.ts`. */
function accessOf(signature: Signature, args: js.Expression[]): js.Expression | undefined {
  const { kind, name, parameters, text } = signature;
  const [first = b.UNDEFINED, second = b.UNDEFINED] = args;
  if (isOperator(signature)) return undefined;
  if (text === "[_]") return b.element(SELF, first);
  if (text === "[_]=(_)") return b.assign(b.element(SELF, first), second);
  if (kind === "getter") return b.member(SELF, name);
  if (text === `${name}=(_)`) return b.assign(b.member(SELF, name), first);
  if (kind !== "method" || name === "") return undefined;
  if (name === "new") return b.construct(SELF, withOptions(args, parameters));
  // A function is called with no `this`, which as a member of the wrapper it would have.
  const callee: js.Expression =
    name === "call" ? { type: "SequenceExpression", expressions: [b.literal(0), SELF] } : b.member(SELF, name);
  return b.call(callee, withOptions(args, parameters));
}

/** Each branch is a call of its own, so V8 leaves out those that this name never takes. */
function receiveResult(): js.Expression {
  const isOrdinary = b.and(RESULT, ask("isOrdinary", RESULT, b.member(RESULT, "then")));
  const converted = b.conditional(isOrdinary, ask("wrap", RESULT), ask("receive", RESULT, AT_ONCE));
  return b.conditional(ask("isPlain", RESULT), RESULT, converted);
}

export function lowerJsMember(signature: Signature): js.Expression | undefined {
  const params = [...signature.indexes, ...signature.parameters].map((_, index) =>
    b.id(String.fromCharCode(97 + index)),
  );
  const access = accessOf(
    signature,
    params.map((param) => ask("send", param)),
  );
  if (access === undefined) return undefined;

  const isSetter = signature.kind.endsWith("setter");
  const steps = isSetter
    ? [b.statement(access), b.returning(params.at(-1))]
    : [b.declareOne("const", RESULT, access), b.returning(receiveResult())];
  const attempt: js.TryStatement = {
    type: "TryStatement",
    block: b.block(signature.kind === "method" ? [b.statement(ask("flush")), ...steps] : steps),
    handler: { type: "CatchClause", param: THROWN, body: b.block([b.statement(ask("fail", b.THIS, THROWN))]) },
  };
  const method = b.functionExpression({ params: isSetter ? params : [...params, AT_ONCE], body: [attempt] });
  return { type: "ArrowFunctionExpression", params: [LINK], body: method, expression: true };
}
