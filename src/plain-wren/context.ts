import type { AssertMode } from "../desugar/assertions.js";
import type { Span } from "../diagnostics/source-text.js";
import type { Method } from "../syntax/ast.js";
import type { Draft } from "./draft.js";
import type { Hierarchy, WrittenClass, WrittenModule } from "./hierarchy.js";
import type { Initializers } from "./initializers.js";

/** What the rewriting of one module has at hand. */
export interface Context {
  module: WrittenModule;
  draft: Draft;
  hierarchy: Hierarchy;
  initializers: Initializers;
  assertMode: AssertMode;
  /** The class parameters that each inner class uses, of the classes around it. */
  outerParameters: Map<WrittenClass, Set<string>>;
  /** Gives the name of the class in `support.ts`, which must then be defined before that place. */
  supportAt(offset: number): string;
}

export const contains = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;

/** The innermost method around a place. */
export function methodAt({ module }: Context, offset: number): { owner: WrittenClass; method: Method } | undefined {
  for (const owner of module.classes) {
    const method = contains(owner.node, offset) && owner.node.methods.find((each) => contains(each, offset));
    if (method) return { owner, method };
  }
  return undefined;
}

export function stringLiteral(bytes: string): string {
  return `"${bytes
    .replace(/["\\%]/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replaceAll("\r", "\\r")}"`;
}

/** Names a value within an expression, where Wren has no `var`. The value stands first, and so keeps its lines. */
export function withValue({ draft }: Context, value: string, name: string, body: string): string {
  return `[${value}].reduce(null) {|${draft.freshName("unused")}, ${name}| ${body} }`;
}
