import type { Block, Expression, Method, Parameter, Statement } from "../syntax/ast.js";
import { labelsOf, waysToCall } from "../syntax/parameters.js";
import { signature } from "../syntax/signature.js";
import { expressionStatement } from "../syntax/statements.js";
import { conditional, intrinsic, name, returning, self, send, variable, withoutDefault } from "./build.js";
import type { Pass } from "./rewrite.js";

function sendFullSignature({ signature, parameters, signatureEnd }: Method): Statement {
  const values = parameters.map((parameter) => name(parameter.name, parameter));
  const full = send(self(signatureEnd), signature, values, signatureEnd);
  if (signature.kind !== "initializer") return returning(full);
  return expressionStatement({ ...full, type: "SuperSend", startsIn: "own class" });
}

function overload(full: Method, indexes: Parameter[], parameters: Parameter[]): Method {
  const given = [...indexes, ...parameters];
  const defaults = full.parameters.flatMap((parameter) =>
    given.includes(parameter) || !parameter.defaultValue
      ? []
      : [variable(parameter, structuredClone(parameter.defaultValue))],
  );
  return {
    ...full,
    signature: signature(full.signature.kind, full.signature.name, labelsOf(parameters), labelsOf(indexes)),
    parameters: given.map(withoutDefault),
    attributes: [],
    isOverload: true,
    body: [...defaults, sendFullSignature(full)],
  };
}

/** A method with defaults is one overload for each shorter call, which evaluates them and sends the full one. */
function expandMethod(method: Method): Method[] {
  const overloads = waysToCall(method).map(([indexes, parameters]) => overload(method, indexes, parameters));
  // The last is the full signature itself.
  return [{ ...method, parameters: method.parameters.map(withoutDefault) }, ...overloads.slice(0, -1)];
}

function mayCapture({ defaultValue }: Parameter): boolean {
  return defaultValue !== undefined && defaultValue.type !== "Literal" && defaultValue.type !== "Name";
}

/** A block keeps one body, which starts by replacing each argument that was left out. */
function expandBlock(block: Block): Block {
  const prologue: Statement[] = [];
  const parameters = block.parameters.map((parameter) => {
    if (parameter.defaultValue === undefined) return parameter;
    const given = (): Expression => name(`${parameter.name}$given`, parameter);
    const value = conditional(intrinsic("$isOmitted", [given()], parameter), parameter.defaultValue, given());
    prologue.push(variable(parameter, value));
    return { ...withoutDefault(parameter), name: `${parameter.name}$given` };
  });
  if (prologue.length === 0) return block;
  const body = Array.isArray(block.body) ? block.body : [returning(block.body)];
  if (!block.parameters.some(mayCapture)) return { ...block, parameters, body: [...prologue, ...body] };

  // As in a method, the body gets parameters of its own, which a function made by a default does not share.
  const copies = block.parameters.map((parameter) => variable(parameter, name(parameter.name, parameter)));
  const scope: Statement = { type: "BlockStatement", body: [...copies, ...body], start: block.start, end: block.end };
  return { ...block, parameters, body: [...prologue, scope] };
}

export const desugarDefaults: Pass = {
  method: expandMethod,
  expression: (node) => (node.type === "Block" ? expandBlock(node) : node),
};
