import type { Advice } from "../advice/advice.js";
import type { Span } from "../diagnostics/source-text.js";

export interface Warning {
  code:
    | "unknown-method"
    | "missing-method"
    | "unassigned-field"
    | "super-loop"
    | "bare-class"
    | "wrong-operand"
    | "numeric-comparer"
    | "sealed-class"
    | "too-few-arguments";
  span: Span;
  message: string;
  advise(): Advice | undefined;
}
