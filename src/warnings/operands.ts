import { joiningAdvice, tooFewArguments } from "../advice/aborts/operands.js";
import type { Receiver } from "../advice/facts/classes.js";
import type { Facts } from "../advice/facts/facts.js";
import { codeOf, isSend, type Site, selectorOf } from "../advice/facts/sites.js";
import { bareClassRule, withArguments } from "../advice/sends/classes.js";
import type { Expression } from "../syntax/ast.js";
import type { Warning } from "./warning.js";

/** Finds the sends that exist, but must fail or be false with these arguments. */
export function checkOperands(site: Site, facts: Facts): Warning | undefined {
  if (!isSend(site)) return undefined;
  const { node, module } = site;
  const [right] = node.arguments;
  const certainly = (value: Expression | undefined): Receiver | undefined => {
    const [only, other] = (value && facts.inference.receiversOf(value, module)) ?? [];
    return other === undefined ? only : undefined;
  };

  if (node.signature.text === "is(_)" && right !== undefined) {
    const owner = certainly(right)?.owner;
    if (owner?.builds === undefined) return undefined;
    const advice = { says: bareClassRule(owner), write: `${codeOf(module, node.receiver)} is ${withArguments(owner)}` };
    return {
      code: "bare-class",
      span: right,
      message: `Nothing is an instance of the bare name '${owner.name}'.`,
      advice,
    };
  }
  if (node.signature.name === "call") {
    const advice = tooFewArguments(site);
    return (
      advice && {
        code: "too-few-arguments",
        span: selectorOf(site),
        message: "Function expects more arguments.",
        advice,
      }
    );
  }
  if (node.signature.text !== "+(_)") return undefined;
  const [left, added] = [certainly(node.receiver)?.name, certainly(right)?.name];
  if ((left !== "String" && left !== "Num") || added === undefined || added === left || added === "Null")
    return undefined;
  const message = `Right operand must be a ${left === "Num" ? "number" : "string"}.`;
  const advice = left === "String" || added === "String" ? joiningAdvice(site) : undefined;
  return { code: "wrong-operand", span: selectorOf(site), message, advice };
}
