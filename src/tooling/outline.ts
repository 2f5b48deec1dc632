// What a module declares, as it is written. It is taken before desugaring, which rewrites declarations.
import { splitLongChains } from "../desugar/long-chains.js";
import { rewrite } from "../desugar/rewrite.js";
import type { Span } from "../diagnostics/source-text.js";
import type * as ast from "../syntax/ast.js";

export interface Declaration extends ast.Identifier {
  kind: "class" | "variable" | "import" | "parameter" | "class parameter";
  /** The statement or the parameter that it is in. */
  whole: Span;
  /** Where the name can be used. A module variable has none, since it is seen everywhere. */
  scope: Span | undefined;
  hint?: ast.TypeHint | undefined;
  origin?: { node: ast.Import; imported: ast.Identifier };
  /** Whether the word is also a label, as in `new(x:)`. */
  isLabel?: boolean;
}

export class Outline {
  readonly declarations: Declaration[] = [];
  readonly classes: ast.ClassDeclaration[] = [];
  readonly hints: ast.TypeHint[] = [];

  constructor(
    tree: ast.Module,
    private readonly bytes: string,
  ) {
    rewrite(tree, {
      ...splitLongChains,
      statement: (node) => this.statement(node),
      expression: (node) => (node.type === "Block" ? this.function(node) : node),
      method: (node) => [this.function(node)],
    });
    this.body(tree.body, undefined);
  }

  private statement(node: ast.Statement): ast.Statement {
    if (node.type === "BlockStatement") this.body(node.body, node.end);
    if (node.type === "For")
      this.add(node.variable, "variable", { start: node.start, end: node.sequence.end + 1 }, node.body);
    if (node.type === "Class") {
      this.classes.push({ ...node });
      this.parameters(node, "class parameter");
    }
    return node;
  }

  private function<Node extends ast.Block | ast.Method>(node: Node): Node {
    this.parameters(node, "parameter");
    this.hint(node.returnType);
    if (Array.isArray(node.body)) this.body(node.body, node.end);
    return node;
  }

  private parameters(owner: Span & { parameters: ast.Parameter[] }, kind: Declaration["kind"]): void {
    for (const parameter of owner.parameters) {
      const { name, start, label, hint, defaultValue } = parameter;
      const { end } = defaultValue ?? hint ?? parameter;
      const isLabel = label === name && !/:\s*$/.test(this.bytes.slice(owner.start, start));
      this.add(parameter, kind, { start, end }, { start: end, end: owner.end }, { hint, isLabel });
    }
  }

  private body(statements: ast.Statement[], end: number | undefined): void {
    const from = (start: number): Span | undefined => (end === undefined ? undefined : { start, end });
    for (const node of statements) {
      if (node.type === "Var") this.add(node.variable, "variable", node, from(node.end + 1), { hint: node.hint });
      if (node.type === "Class") this.add(node.variable, "class", node, from(node.start));
      if (node.type !== "Import") continue;
      for (const { imported, local } of node.variables) {
        this.add(local, "import", node, from(node.end), { origin: { node, imported } });
      }
    }
  }

  private add(
    { name, start, end }: ast.Identifier,
    kind: Declaration["kind"],
    whole: Span,
    scope: Span | undefined,
    details: Partial<Declaration> = {},
  ): void {
    if (name !== "") this.declarations.push({ name, start, end, kind, whole, scope, ...details });
    this.hint(details.hint);
  }

  private hint(hint: ast.TypeHint | undefined): void {
    if (hint === undefined) return;
    this.hints.push(hint);
    for (const argument of hint.arguments) this.hint(argument);
  }
}
