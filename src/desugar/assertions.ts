import type { Reporter } from "../diagnostics/diagnostic.js";
import { syntax } from "../diagnostics/messages.js";
import type { Assert, Expression } from "../syntax/ast.js";
import { methodSignature } from "../syntax/signature.js";
import { normalizeLineEnds } from "../syntax/string-literals.js";
import { conditional, intrinsic, literal, self, send } from "./build.js";
import type { Pass } from "./rewrite.js";

export const ASSERT_MODES = ["on", "evaluate", "off"] as const;
export type AssertMode = (typeof ASSERT_MODES)[number];

export function desugarAssertions(mode: AssertMode, reporter: Reporter): Pass {
  function check(node: Assert): Expression {
    const [condition, ...error] = node.arguments;
    if (condition === undefined || error.length > 1) reporter.syntaxError(node, syntax.assertArguments);
    if (condition === undefined || mode === "off") return literal(null, node);
    if (mode === "evaluate") return condition;
    const text = literal(normalizeLineEnds(reporter.source.bytes.slice(condition.start, condition.end)), node);
    const right = intrinsic("$failAssertion", [text, ...error], node);
    return { type: "Logical", operator: "||", left: condition, right, start: node.start, end: node.end };
  }

  function desugar(node: Assert): Expression {
    if (!node.isInMethod) return check(node);
    const signature = methodSignature("assert", node.arguments.length);
    const ownAssert = send(self(node), signature, structuredClone(node.arguments), node);
    return conditional({ type: "Implements", signature, start: node.start, end: node.end }, ownAssert, check(node));
  }

  return { expression: (node) => (node.type === "Assert" ? desugar(node) : node) };
}
