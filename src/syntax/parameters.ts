import { syntax } from "../diagnostics/messages.js";
import { matchSeparator, startsWithLabel, withLabel } from "./arguments.js";
import type { Identifier, Method, Parameter } from "./ast.js";
import { parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";
import { Precedence } from "./precedence.js";
import { plus } from "./short-lists.js";
import { isKeyword } from "./token.js";
import { isTypeName, parseHint } from "./type-hints.js";

/** What one kind of parameter list allows. Each refusal is the subject of its error message. */
export interface ListRules {
  refusesLabels?: string;
  refusesDefaults?: string;
  /** How tightly a default binds. */
  defaultPrecedence?: Precedence;
}

/** After `word:`, a capitalised name is a type, a lowercase one is the parameter's, and nothing reuses the label. */
function parseLabelAndName(p: Parser, rules: ListRules): { label: string; variable: Identifier } {
  if (!startsWithLabel(p) || (p.check("name") && isTypeName(p.peek(2))))
    return { label: "", variable: p.expectVariableName() };
  const label = p.current;
  p.useExtension("label", label);
  if (rules.refusesLabels) p.report(label, syntax.labelNotAllowed(rules.refusesLabels));
  p.moveTo(p.index + 2);
  if (p.check("name") && !isTypeName(p.current)) return { label: label.text, variable: p.expectVariableName() };
  if (isKeyword(label)) p.fail(label, syntax.keywordLabelNeedsName(label.text));
  return { label: label.text, variable: { name: label.text, start: label.start, end: label.end } };
}

export function parseParameter(p: Parser, rules: ListRules): Parameter {
  const { label, variable } = parseLabelAndName(p, rules);
  const hint = parseHint(p, ":");
  let defaultValue: Parameter["defaultValue"];
  if (p.match("=")) {
    p.useExtension("default", p.previous);
    if (rules.refusesDefaults) p.report(p.previous, syntax.defaultNotAllowed(rules.refusesDefaults));
    p.skipNewlines();
    defaultValue = parseExpression(p, rules.defaultPrecedence ?? Precedence.Lowest);
  }
  const { name, start, end } = variable;
  p.declare(name);
  return { name, start, end, label, hint, defaultValue: rules.refusesDefaults ? undefined : defaultValue };
}

/** Parses from just inside an opening bracket through the closing one. */
export function parseParameters(p: Parser, close: ")" | "]" | "|", rules: ListRules, message: string): Parameter[] {
  let parameters: Parameter[] = [];
  let labels: string[] = [];
  p.skipNewlines();
  for (let hasMore = !p.check(close); hasMore; hasMore = matchSeparator(p, close)) {
    const parameter = parseParameter(p, rules);
    const previous = parameters.at(-1);
    labels = withLabel(p, labels, parameter.label, parameter, previous);
    if (previous?.defaultValue && !parameter.defaultValue) {
      p.report(parameter, syntax.defaultNotTrailing);
      // Their overloads would only bring more errors.
      for (const earlier of parameters) earlier.defaultValue = undefined;
    }
    parameters = plus(parameters, parameter);
  }
  p.expect(close, message);
  return parameters;
}

export function labelsOf(parameters: readonly Parameter[]): string[] {
  return parameters.map(({ label }) => label);
}

export function countRequired(parameters: readonly Parameter[]): number {
  return parameters.filter(({ defaultValue }) => defaultValue === undefined).length;
}

function prefixesOf(parameters: Parameter[]): Parameter[][] {
  const required = countRequired(parameters);
  return Array.from({ length: parameters.length - required + 1 }, (_, extra) => parameters.slice(0, required + extra));
}

/** The parameters that each allowed call gives, in square brackets and in parentheses. The full call is last. */
export function waysToCall({ signature, parameters }: Method): [indexes: Parameter[], rest: Parameter[]][] {
  const { length } = signature.indexes;
  return prefixesOf(parameters.slice(0, length)).flatMap((indexes) =>
    prefixesOf(parameters.slice(length)).map((rest): [Parameter[], Parameter[]] => [indexes, rest]),
  );
}
