// A sum of 5,000 terms is a tree 5,000 deep. This cuts such a chain into steps,
// so that no later phase, and not V8's parser either, recurses that far.
import type { Expression, Steps } from "../syntax/ast.js";
import { name } from "./build.js";
import type { Pass } from "./rewrite.js";

const LINKS_PER_STEP = 16;
export const LONG_CHAIN = 2 * LINKS_PER_STEP;
const LINK = "link$";

/** The operand that a node evaluates first, and that a chain grows through. */
function leftOf(node: Expression): Expression | undefined {
  if (node.type === "Send") return node.receiver;
  if (node.type === "Logical") return node.left;
  return node.type === "Pipe" && node.value.type !== "Tuple" ? node.value : undefined;
}

function replaceLeft(node: Expression, left: Expression): void {
  if (node.type === "Send") node.receiver = left;
  else if (node.type === "Logical") node.left = left;
  else if (node.type === "Pipe") node.value = left;
}

function isLong(chain: Expression): boolean {
  let link: Expression | undefined = chain;
  for (let length = 0; link !== undefined && length < LONG_CHAIN; length++) link = leftOf(link);
  return link !== undefined;
}

function split(chain: Expression): Steps {
  const bindings: Steps["bindings"] = [];
  let link = chain;
  for (let left = leftOf(link), length = 1; left !== undefined; link = left, left = leftOf(link), length++) {
    if (length % LINKS_PER_STEP !== 0) continue;
    replaceLeft(link, name(LINK, left));
    bindings.push({ name: LINK, value: left });
  }
  return { type: "Steps", bindings: bindings.reverse(), result: chain, start: chain.start, end: chain.end };
}

export const splitLongChains: Pass = { enter: (node) => (isLong(node) ? split(node) : node) };
