// Sends that exist, but must fail or be false with these arguments.
import { bareClassRule, withArguments } from "../advice/sends/classes.js";
import { FailedSend } from "../advice/sends/failed-send.js";
import { tooFewArguments, wrongOperand } from "../advice/sends/operands.js";
import type { Receiver } from "../knowledge/classes.js";
import type { Knowledge } from "../knowledge/knowledge.js";
import { codeOf, isSend, type Site, selectorOf } from "../knowledge/sites.js";
import type { Expression, Send } from "../syntax/ast.js";
import { type Warning, warnings } from "./warning.js";

type ClassOf = (node: Expression | undefined) => Receiver | undefined;

function checkIs({ node, module }: Site<Send>, classOf: ClassOf): Warning | undefined {
  const [span] = node.arguments;
  const owner = classOf(span)?.owner;
  if (span === undefined || owner?.builds === undefined) return undefined;
  const write = `${codeOf(module, node.receiver)} is ${withArguments(owner)}`;
  return { ...warnings.bareClass(owner.name), span, advise: () => ({ says: bareClassRule(owner), write }) };
}

function checkCall(site: Site<Send>, knowledge: Knowledge): Warning | undefined {
  const advice = tooFewArguments(FailedSend.at(knowledge, site));
  return advice && { ...warnings.tooFewArguments, span: selectorOf(site), advise: () => advice };
}

function checkSum(site: Site<Send>, classOf: ClassOf, knowledge: Knowledge): Warning | undefined {
  const left = classOf(site.node.receiver)?.name;
  const right = left === "String" || left === "Num" ? classOf(site.node.arguments[0])?.name : undefined;
  if (right === undefined || right === left || right === "Null") return undefined;
  const advise: Warning["advise"] = () => wrongOperand(FailedSend.at(knowledge, site), left as string);
  return { ...warnings.wrongOperand(left === "Num" ? "number" : "string"), span: selectorOf(site), advise };
}

/** Other languages sort by a difference. In Wren every number is true, so the list comes out in no order. */
function checkComparer({ node, module }: Site<Send>, classOf: ClassOf): Warning | undefined {
  const [block] = node.arguments;
  const span = block?.type === "Block" && !Array.isArray(block.body) ? block.body : undefined;
  if (span?.type !== "Send" || span.signature.text !== "-(_)" || classOf(node.receiver)?.name !== "List")
    return undefined;
  const write = [span.receiver, ...span.arguments].map((part) => codeOf(module, part)).join(" < ");
  const says = "The block says whether its first value comes before its second.";
  return { ...warnings.numericComparer, span, advise: () => ({ says, write }) };
}

export function checkOperands(site: Site, knowledge: Knowledge): Warning | undefined {
  if (!isSend(site)) return undefined;
  const classOf: ClassOf = (node) => node && knowledge.inference.soleReceiverOf(node);
  const { name, text } = site.node.signature;
  if (name === "call") return checkCall(site, knowledge);
  if (text === "sort(_)") return checkComparer(site, classOf);
  if (text === "is(_)") return checkIs(site, classOf);
  return text === "+(_)" ? checkSum(site, classOf, knowledge) : undefined;
}
