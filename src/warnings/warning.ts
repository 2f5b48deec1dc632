import type { Advice } from "../advice/advice.js";
import { catalogue, type Message } from "../diagnostics/catalogue.js";
import type { Span } from "../diagnostics/source-text.js";

export interface Warning extends Message {
  span: Span;
  advise(): Advice | undefined;
}

export const warnings = catalogue({
  /** A send that its receiver lacks, or has with another arity or other labels. */
  missingMethod: (receiver: string, signature: string) => `${receiver} does not implement '${signature}'.`,
  /** A send, to a receiver whose class is not known, that no class of the program or the library defines. */
  unknownMethod: (signature: string) => `No class defines '${signature}'.`,
  /** A field that its class reads and never assigns. */
  unassignedField: (className: string, field: string) =>
    `${className} reads the field '${field}' and never assigns it, so it is always null.`,
  /** `super(name)` goes to an overload that a [default](extensions.md#default-arguments) made, which sends it back. */
  superLoop: (method: string) => `This 'super' call comes back to '${method}' for ever.`,
  /** `is`, or inheritance, with the bare name of a class that has [parameters](extensions.md#class-parameters). */
  bareClass: (name: string, heir?: string) =>
    `${heir ? `${heir} inherits nothing from` : "Nothing is an instance of"} the bare name '${name}'.`,
  /** Inheritance from a built-in class such as `List`. */
  sealedClass: (name: string, superclass: string) =>
    `Class '${name}' cannot inherit from built-in class '${superclass}'.`,
  /** `+` of a string or a number and a value of another class. */
  wrongOperand: (kind: string) => `Right operand must be a ${kind}.`,
  /** A list's `sort` with a block that subtracts. */
  numericComparer: "A difference is always true, so this does not sort.",
  /** A call of a known function that gives it too few. */
  tooFewArguments: "Function expects more arguments.",
  /** An import of a variable that its module lacks, or of a module that is missing or broken and may not be reached. */
  failingImport: (problem: string) => problem,
});
