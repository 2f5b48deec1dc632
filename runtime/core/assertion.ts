import { abort } from "../fibers/abort.js";
import type { Value } from "./object.js";

export function failAssertion(conditionText: string, error?: Value): never {
  abort(error ?? `Assertion failed: ${conditionText}`);
}
