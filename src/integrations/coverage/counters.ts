// Puts a call of `$count` before each statement and branch of a tree, and at the start of each function.
import { intrinsic, literal, returning } from "../../desugar/build.js";
import { rewrite } from "../../desugar/rewrite.js";
import type { Span } from "../../diagnostics/source-text.js";
import type * as ast from "../../syntax/ast.js";
import { expressionStatement } from "../../syntax/statements.js";

export interface Counter extends Span {
  id: number;
  /** The number of its function, which is known only once the walk has come out to that. */
  fn: ast.Literal;
}

export interface Decision extends Span {
  arms: [whenTrue: Counter, whenFalse: Counter];
}

export interface CountedFunction extends Span {
  /** The module's body has none. */
  name: string | undefined;
  statements: Counter[];
  decisions: Decision[];
}

/** As in JavaScript's coverage, what only declares is not counted. */
function isCounted(node: ast.Statement): boolean {
  return node.type === "Var" ? node.value !== undefined : !["Class", "Import", "BlockStatement"].includes(node.type);
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

class Counting {
  readonly functions: CountedFunction[] = [];
  /** Those that no function has taken yet. */
  private statements: Counter[] = [];
  private decisions: Decision[] = [];
  private nextId = 0;

  constructor(private readonly file: string) {}

  expression(node: ast.Expression): ast.Expression {
    if (node.type === "Block") node.body = this.function(node, "block", node.body, returning);
    if (node.type !== "Conditional") return node;
    const [whenTrue, whenFalse] = this.decision(node, node.whenTrue, node.whenFalse);
    return { ...node, whenTrue: after(whenTrue, node.whenTrue), whenFalse: after(whenFalse, node.whenFalse) };
  }

  statement(node: ast.Statement): ast.Statement {
    if (node.type === "BlockStatement") node.body = this.sequence(node.body);
    else if (node.type === "While" || node.type === "For") node.body = block(this.sequence([node.body]), node.body);
    else if (node.type === "If") this.branches(node);
    else if (node.type === "Class") for (const method of node.methods) this.method(method, node.variable.name);
    return node;
  }

  /** `finish` makes a statement of a body that is an expression. */
  function(node: Span, name: string | undefined, body: ast.Body, finish = expressionStatement): ast.Statement[] {
    const statements = this.sequence(Array.isArray(body) ? body : [finish(body)]);
    // A default runs before its function starts, so it counts in the code around.
    const [start, end] = [statements[0]?.start ?? node.end, node.end];
    const isInside = (span: Span): boolean => start <= span.start && span.start < end;
    const own = { statements: this.statements.filter(isInside), decisions: this.decisions.filter(isInside) };
    this.statements = this.statements.filter((each) => !isInside(each));
    this.decisions = this.decisions.filter((each) => !isInside(each));
    const number = this.functions.push({ ...spanOf(node), name, ...own }) - 1;
    for (const { fn } of [...own.statements, ...own.decisions.flatMap(({ arms }) => arms)]) fn.value = number;
    return [expressionStatement(this.call([literal(number, node)], node)), ...statements];
  }

  private method(node: ast.Method, className: string): void {
    const { kind, name } = node.signature;
    const title = `${className}$${/^\w/.test(name) ? name : name ? "operator" : "subscript"}`;
    node.body &&= this.function(node, title, node.body, kind === "initializer" ? expressionStatement : returning);
  }

  /** A chain is flat, so each failed test is counted at the start of the next. */
  private branches(node: ast.If): void {
    let failed: ast.Expression | undefined;
    node.branches.forEach((branch, index) => {
      const { condition, body } = branch;
      const test = { start: index === 0 ? node.start : condition.start, end: node.end };
      const [passed, next] = this.decision(test, body, node.branches[index + 1]?.condition ?? node.otherwise ?? test);
      if (failed) branch.condition = after(failed, condition);
      branch.body = block([expressionStatement(passed), ...this.sequence([body])], body);
      failed = next;
    });
    const rest = this.sequence(node.otherwise ? [node.otherwise] : []);
    node.otherwise = block([expressionStatement(failed as ast.Expression), ...rest], node.otherwise ?? node);
  }

  private sequence(nodes: ast.Statement[]): ast.Statement[] {
    return nodes.flatMap((node) => {
      if (!isCounted(node)) return node;
      const [counter, call] = this.counter(node);
      this.statements.push(counter);
      return [expressionStatement(call), node];
    });
  }

  private decision(node: Span, whenTrue: Span, whenFalse: Span): [ast.Expression, ast.Expression] {
    const [one, other] = [this.counter(whenTrue), this.counter(whenFalse)];
    this.decisions.push({ ...spanOf(node), arms: [one[0], other[0]] });
    return [one[1], other[1]];
  }

  private counter(span: Span): [Counter, ast.Expression] {
    const counter = { ...spanOf(span), id: this.nextId++, fn: literal(0, span) };
    return [counter, this.call([counter.fn, literal(counter.id, span)], span)];
  }

  private call(values: ast.Expression[], span: Span): ast.Expression {
    return intrinsic("$count", [literal(this.file, span), ...values], span);
  }
}

/** `$count` gives null. */
function after(left: ast.Expression, right: ast.Expression): ast.Expression {
  return { type: "Logical", operator: "||", left, right, ...spanOf(right) };
}

const block = (body: ast.Statement[], span: Span): ast.Statement => ({ type: "BlockStatement", body, ...spanOf(span) });

/** Gives the functions by their numbers. `file` is the bytes of the name that the module's shadow has. */
export function addCounters(tree: ast.Module, file: string): CountedFunction[] {
  const counting = new Counting(file);
  rewrite(tree, { expression: (node) => counting.expression(node), statement: (node) => counting.statement(node) });
  tree.body = counting.function(tree, undefined, tree.body);
  return counting.functions;
}
