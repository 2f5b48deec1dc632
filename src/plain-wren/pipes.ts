import type { PipePlan } from "../desugar/pipes.js";
import type { Expression, Pipe } from "../syntax/ast.js";
import { isOperator } from "../syntax/signature.js";
import { assertArguments, assertText } from "./assertions.js";
import { hasDefaults } from "./blocks.js";
import { argumentsOf, callText, messageText } from "./calls.js";
import { checkNameLength } from "./checks.js";
import { type Context, withValue } from "./context.js";
import { type Argument, argumentsIn, joined, type List } from "./lists.js";
import { plainSignature } from "./names.js";

/** Whether the stage is the call that gets the values, and not what that call is sent to. */
export const isCallItself = ({ stage }: Pipe, { call }: PipePlan): boolean =>
  call.type !== "Send" || call.receiver !== stage;

function receiverText({ draft }: Context, stage: Expression): string {
  const text = draft.text(stage);
  if (stage.type === "Block") return hasDefaults(stage) ? text : `Fn.new ${text}`;
  const isLoose = stage.type === "Logical" || (stage.type === "Send" && isOperator(stage.signature));
  return isLoose ? `(${text})` : text;
}

function stageText(context: Context, pipe: Pipe, plan: PipePlan, values: Argument[]): string {
  const { stage } = pipe;
  const { call, places } = plan;
  const filled = ({ items, tail }: List<Argument>): List<Argument> => {
    if (items.length < call.arguments.length) return { items: [...values, ...items], tail };
    const fill = (item: Argument, index: number): Argument =>
      places[0]?.includes(index) ? { ...(values[0] as Argument), lead: item.lead } : item;
    return { items: items.map(fill), tail };
  };
  if (call.type === "Assert") return assertText(context, call, filled(assertArguments(context, stage as typeof call)));
  if (isCallItself(pipe, plan))
    return callText(context, call, call.signature, filled(argumentsOf(context, stage as typeof call)));
  checkNameLength(context.module, stage, call.signature);
  return `${receiverText(context, stage)}.${messageText(plainSignature(call.signature), { items: values, tail: "" })}`;
}

/** A pipe on one line becomes the plain call, if order allows. Any other names its value, and each part stays in place. */
export function rewritePipe(context: Context, pipe: Pipe, plan: PipePlan): void {
  const { draft } = context;
  const { value, stage } = pipe;
  const span = { start: value.start, end: stage.end };
  const isTuple = value.type === "Tuple";
  const { items, tail } = argumentsIn(draft, plan.values, value);
  const gap = draft.trivia(value.end, stage.start);
  // A long chain has been cut into steps, each with a name that stands for all before it.
  const isStep = value.type === "Name" && value.name.includes("$");
  if (plan.isPlain && !isStep && gap + tail === "" && !draft.source.bytes.slice(span.start, span.end).includes("\n")) {
    draft.replace(span, stageText(context, pipe, plan, items));
    return;
  }
  const name = draft.freshName("piped");
  const named = items.map(({ node }, index) => ({ node, lead: "", text: isTuple ? `${name}[${index}]` : name }));
  const piped = isTuple ? `[${joined(items)}${tail}]` : draft.text(value);
  draft.replace(span, withValue(context, piped + gap, name, stageText(context, pipe, plan, named)));
}
