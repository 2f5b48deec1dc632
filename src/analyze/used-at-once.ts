// An array or a Map that JavaScript gives is copied, unless it is only the receiver of one of these sends.
import type * as ast from "../syntax/ast.js";
import { isOperator } from "../syntax/signature.js";

/** No program can tell whether these read a copy. */
const READING = ["[_]", "count", "isEmpty", "containsKey(_)"];
/** These would be of no use on a copy. */
const CHANGING = ["[_]=(_)", "add(_)", "addAll(_)", "insert(_,_)", "swap(_,_)", "clear()"];
/** Nor would these, if their result is discarded. */
const CHANGING_AND_GIVING = ["remove(_)", "removeAt(_)", "sort()", "sort(_)"];

/** The send that gives the receiver is told by one more argument, which a block would take for one of its own. */
function canBeTold({ signature }: ast.Send): boolean {
  return signature.name !== "call" && !signature.kind.endsWith("setter") && !isOperator(signature);
}

export function usesReceiverAtOnce({ receiver, signature: { text } }: ast.Send, isDiscarded: boolean): boolean {
  if (receiver.type !== "Send") return false;
  const needsNoCopy =
    READING.includes(text) || CHANGING.includes(text) || (isDiscarded && CHANGING_AND_GIVING.includes(text));
  return needsNoCopy && canBeTold(receiver);
}
