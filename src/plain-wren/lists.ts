// Lists of arguments and parameters, written again without their labels, hints, defaults and last comma.
import type { Span } from "../diagnostics/source-text.js";
import type { Expression, Parameter } from "../syntax/ast.js";
import type { Draft } from "./draft.js";
import { withoutMarks } from "./lines.js";

export interface Item {
  /** The comments and line breaks before it. */
  lead: string;
  text: string;
}

export interface Argument extends Item {
  node: Expression;
}

export interface List<Element extends Item = Item> {
  items: Element[];
  /** The comments and line breaks before the closing bracket. */
  tail: string;
}

export const itemsOf = (texts: string[]): Item[] => texts.map((text) => ({ lead: "", text }));

export function joined(items: Item[]): string {
  return items.map(({ lead, text }, index) => (lead || (index > 0 ? " " : "")) + text).join(",");
}

/** Parentheses cannot hold a line break before or after their expression, but a list can. */
export function grouped({ lead, text }: Item, tail: string): string {
  return (lead + tail).includes("\n") ? `[${lead}${text}${tail}][0]` : `(${lead}${text}${tail})`;
}

export function argumentsIn(draft: Draft, nodes: Expression[], { start, end }: Span): List<Argument> {
  const items = nodes.map((node, index) => ({
    node,
    lead: draft.trivia(nodes[index - 1]?.end ?? start, node.start),
    text: draft.text(node),
  }));
  return { items, tail: draft.trivia(nodes.at(-1)?.end ?? start, end) };
}

export const endOf = (parameter: Parameter): number => (parameter.defaultValue ?? parameter.hint ?? parameter).end;

/** No line break may end a list of parameters, so what stood after the last goes before it. */
export function parametersIn(draft: Draft, nodes: Parameter[], { start, end }: Span): Item[] {
  return nodes.map((node, index) => {
    const previous = nodes[index - 1];
    const tail = index === nodes.length - 1 ? draft.trivia(endOf(node), end) : "";
    const lead = draft.trivia(previous ? endOf(previous) : start, node.start);
    return { lead: lead + (tail && withoutMarks(tail) + draft.indentAt(node.start)), text: node.name };
  });
}

export function hasSugar(draft: Draft, parameters: Parameter[]): boolean {
  return parameters.some((each) => each.hint || each.defaultValue || draft.endsInComma(endOf(each)));
}

/** One expression that evaluates the defaults of the parameters that are not given, and hands all to `use`. */
export function withDefaults(
  draft: Draft,
  parameters: Parameter[],
  given: Parameter[],
  use: (values: string[]) => string,
): string {
  const missing = parameters.filter((parameter) => !given.includes(parameter));
  const defaultOf = ({ defaultValue }: Parameter): string => withoutMarks(draft.text(defaultValue as Expression));
  const needsNames = missing
    .flatMap(({ defaultValue }) => draft.tokensIn(defaultValue as Expression))
    .some(({ type, text }) => type === "=" || (type === "name" && missing.some(({ name }) => name === text)));
  if (!needsNames) return use(parameters.map((each) => (missing.includes(each) ? defaultOf(each) : each.name)));
  const innermost = use(parameters.map(({ name }) => name));
  return missing.reduceRight((body, each) => `Fn.new {|${each.name}| ${body} }.call(${defaultOf(each)})`, innermost);
}

/** A list with a function for each call that leaves defaults out, which gives all the arguments. */
export function completions(draft: Draft, parameters: Parameter[]): string {
  const functions = parameters.flatMap(({ defaultValue }, count) => {
    if (defaultValue === undefined) return [];
    const given = parameters.slice(0, count);
    const body = withDefaults(draft, parameters, given, (values) => `[${values.join(", ")}]`);
    return `Fn.new {${barred(given.map(({ name }) => name))} ${body} }`;
  });
  return `[${functions.join(", ")}]`;
}

export const barred = (names: string[]): string => (names.length > 0 ? `|${names.join(", ")}|` : "");
