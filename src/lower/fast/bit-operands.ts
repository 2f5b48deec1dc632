// JavaScript and C disagree on the bits of a number past 2 ** 63, so `$bits` tests for one. This drops the test.
// Sound because bit operations give 32 bits, and steps of 1 make no difference to a number past 2 ** 53.
import type * as js from "estree";
import type { ValueSource, Variable } from "../../analyze/symbols.js";
import { NUM } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import type { FunctionScope } from "../scope.js";
import { isRange } from "./counting-loops.js";

export const BITWISE: ReadonlySet<string> = new Set(["&", "|", "^", "<<", ">>"]);
/** A bound on the work for one operand. */
const MAX_SOURCES = 32;

function isStep({ signature, arguments: [amount] }: ast.Send): boolean {
  return (signature.text === "+(_)" || signature.text === "-(_)") && amount?.type === "Literal" && amount.value === 1;
}

/** The values that must be small for this one to be. Gives nothing if it may be large anyway. */
function dependenciesOf(source: ValueSource, scope: FunctionScope, seen: Set<Variable>): ValueSource[] | undefined {
  if (typeof source === "string" || source.type === "Class") return undefined;
  if (source.type === "For") {
    const { sequence } = source;
    // A counter moves by steps from the start of its range.
    return isRange(sequence, scope) ? [sequence.receiver] : undefined;
  }
  if (scope.typesOf(source) !== NUM) return undefined;
  if (source.type === "Literal") return Number(source.value) < 2 ** 63 ? [] : undefined;
  if (source.type === "Name") {
    const variable = scope.symbols.variableOf(source);
    if (variable.kind === "evaluated") return undefined;
    if (seen.has(variable)) return [];
    seen.add(variable);
    return variable.sources;
  }
  if (source.type !== "Send" || scope.facts.mayReachProgram(source)) return undefined;
  if (BITWISE.has(source.signature.name) || source.signature.text === "~") return [];
  return isStep(source) ? [source.receiver] : undefined;
}

function isSmall(node: ast.Expression, scope: FunctionScope): boolean {
  const sources: ValueSource[] = [node];
  const seen = new Set<Variable>();
  for (const source of sources) {
    const dependencies = dependenciesOf(source, scope, seen);
    if (dependencies === undefined || sources.length + dependencies.length > MAX_SOURCES) return false;
    sources.push(...dependencies);
  }
  return true;
}

/** `value` is the code of `node`, which is a number. */
export function bitsOf(value: js.Expression, node: ast.Expression, scope: FunctionScope): js.Expression {
  return scope.input.uses("bit-operands") && isSmall(node, scope) ? value : scope.callHelper("$bits", [value]);
}
