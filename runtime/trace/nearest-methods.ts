import { listMethods } from "../core/methods.js";
import { NumBox } from "../core/num.js";
import { signatureOf } from "../core/signatures.js";
import type { MissingMethod } from "../fibers/abort.js";
import { MATH_SIGNATURES } from "../generated/signature-lists.js";
import { didYouMean, nearestSignatures } from "./nearest-signatures.js";

/** Says which signatures a class has that are like the one it lacks. */
export function suggestMethods({ receiver, name }: MissingMethod): string | undefined {
  const known = new Set([...listMethods(receiver).values(), ...(receiver instanceof NumBox ? MATH_SIGNATURES : [])]);
  const nearest = nearestSignatures(signatureOf(name) ?? "", known);
  return nearest.length === 0 ? undefined : didYouMean(nearest);
}
