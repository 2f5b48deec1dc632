import type { Reporter } from "../diagnostics/diagnostic.js";
import { MAX_PARAMETERS } from "../diagnostics/limits.js";
import { syntax } from "../diagnostics/messages.js";
import type { Assert, Expression, Module, Name, Pipe, Send, Steps, SuperSend } from "../syntax/ast.js";
import { isOperator, type Labels, signature } from "../syntax/signature.js";
import { isLowercase } from "../syntax/token.js";
import { literal, name, send } from "./build.js";
import { type Pass, rewrite } from "./rewrite.js";

type Invocation = Send | SuperSend | Assert;

/** A stage as a call, with the places among its arguments where each piped value goes. */
interface Plan {
  call: Invocation;
  places: number[][];
}

function isPlaceholder(node: Expression): boolean {
  return node.type === "Field" && node.name === "_";
}

function asInvocation(stage: Expression): Invocation | undefined {
  if (stage.type === "Assert") return stage;
  return (stage.type === "Send" || stage.type === "SuperSend") && !isOperator(stage.signature) ? stage : undefined;
}

function plan(stage: Expression, values: Expression[], labels: Labels): Plan {
  const invocation = asInvocation(stage);
  const holes = invocation?.arguments.flatMap((argument, index) => (isPlaceholder(argument) ? [index] : [])) ?? [];
  if (invocation !== undefined && holes.length > 0) return { call: invocation, places: [holes] };

  const places = values.map((_, index) => [index]);
  if (stage.type === "Assert") return { call: { ...stage, arguments: [...values, ...stage.arguments] }, places };
  if (stage.type !== "Send" || !stage.isBare || stage.signature.kind !== "method") {
    return { call: send(stage, signature("method", "call", labels), [...values], stage), places };
  }
  const widened = signature("method", stage.signature.name, [...labels, ...stage.signature.parameters]);
  return { call: { ...stage, signature: widened, arguments: [...values, ...stage.arguments] }, places };
}

/** Gives a test for whether a variable may change while an expression that names it is evaluated. */
function findChanges(module: Module, isEvaluated: boolean): (node: Name) => boolean {
  const assigned = new Set<string>();
  // Evaluated code and the module around it can each assign to what the other reads.
  let mayEvaluate = isEvaluated;
  rewrite(module, {
    expression(node) {
      if (node.type === "Assignment") assigned.add(node.target.name);
      mayEvaluate ||= node.type === "Send" && /^(eval|compile|compileExpression)$/.test(node.signature.name);
      return node;
    },
  });
  // A fiber can pause in the expression until a later declaration has run.
  const declarations = new Map(
    module.body.flatMap((node) => (node.type === "Var" ? [[node.variable.name, node]] : [])),
  );
  return ({ name, start }) =>
    mayEvaluate || assigned.has(name) || (!isLowercase(name) && start < (declarations.get(name)?.end ?? 0));
}

export interface PipePlan extends Plan {
  values: Expression[];
  /** Whether the values can be evaluated where they go, since no change of order could show. */
  isPlain: boolean;
}

export function pipePlanner(module: Module, isEvaluated: boolean): (pipe: Pipe) => PipePlan {
  const mayChange = findChanges(module, isEvaluated);
  const isConstant = (node: Expression): boolean =>
    node.type === "Literal" || node.type === "This" || (node.type === "Name" && !mayChange(node));
  const isRead = (node: Expression): boolean =>
    isConstant(node) || node.type === "Name" || node.type === "Field" || node.type === "StaticField";
  /** Making a function has no effect, and sees nothing yet. */
  const isTimeless = (node: Expression): boolean =>
    isConstant(node) || node.type === "Block" || (node.type === "Send" && isFnLiteral(node));

  function canStayInPlace(values: Expression[], { call, places }: Plan): boolean {
    if (values.every(isConstant)) return true;
    // An assertion may skip its arguments.
    if (call.type === "Assert" || places.some(({ length }) => length > 1)) return false;
    const overtaking = [...(call.type === "Send" ? [call.receiver] : []), ...call.arguments.slice(0, places[0]?.[0])];
    return overtaking.every(isTimeless) || [...overtaking, ...values].every(isRead);
  }

  return ({ value, stage }) => {
    const [values, labels] = value.type === "Tuple" ? [value.elements, value.labels] : [[value], [""]];
    const { call, places } = plan(stage, values, labels);
    return { call, places, values, isPlain: canStayInPlace(values, { call, places }) };
  };
}

/** Turns each pipe into the plain call, and holds the piped value in a temporary only where order could show. */
export function desugarPipes(module: Module, reporter: Reporter, isEvaluated: boolean): Pass {
  const planOf = pipePlanner(module, isEvaluated);

  function desugar(pipe: Pipe): Expression {
    const { value, stage, start, end } = pipe;
    const hole = asInvocation(stage)?.arguments.find(isPlaceholder);
    if (hole !== undefined && value.type === "Tuple") reporter.error(hole, syntax.placeholderAfterTuple);
    const { call, places, values, isPlain } = planOf(pipe);
    if (call.arguments.length > MAX_PARAMETERS) reporter.error(stage, syntax.tooManyParameters);

    const bindings: Steps["bindings"] = isPlain
      ? []
      : values.map((value, index) => ({ name: `piped$${index}`, value }));
    places.forEach((indexes, which) => {
      const piped = values[which] ?? literal(null, value);
      for (const index of indexes) call.arguments[index] = isPlain ? { ...piped } : name(`piped$${which}`, piped);
    });
    return isPlain ? Object.assign(call, { start }) : { type: "Steps", bindings, result: call, start, end };
  }

  return { expression: (node) => (node.type === "Pipe" ? desugar(node) : node) };
}

export function isFnLiteral({ receiver, signature, arguments: [body] }: Send): boolean {
  return receiver.type === "Name" && receiver.name === "Fn" && signature.text === "new(_)" && body?.type === "Block";
}
