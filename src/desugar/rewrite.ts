import type { Body, Expression, Method, Module, Parameter, Statement } from "../syntax/ast.js";

/** What a pass does to each kind of node. Children are rewritten before their parent, in place. */
export interface Pass {
  /** The one hook that runs before the children. */
  enter?(node: Expression): Expression;
  expression?(node: Expression): Expression;
  statement?(node: Statement): Statement;
  method?(node: Method): Method[];
}

class Rewriter {
  constructor(private readonly pass: Pass) {}

  statements(nodes: Statement[]): void {
    nodes.forEach((node, index) => {
      nodes[index] = this.statement(node);
    });
  }

  private statement(node: Statement): Statement {
    switch (node.type) {
      case "Class":
        this.parameters(node.parameters);
        node.superclass &&= this.expression(node.superclass);
        node.methods = node.methods.flatMap((method) => this.method(method));
        break;
      case "Var":
      case "Return":
        node.value &&= this.expression(node.value);
        break;
      case "ExpressionStatement":
        node.expression = this.expression(node.expression);
        break;
      case "BlockStatement":
        this.statements(node.body);
        break;
      case "If":
        for (const branch of node.branches) this.branch(branch);
        node.otherwise &&= this.statement(node.otherwise);
        break;
      case "While":
        this.branch(node);
        break;
      case "For":
        node.sequence = this.expression(node.sequence);
        node.body = this.statement(node.body);
        break;
    }
    return this.pass.statement?.(node) ?? node;
  }

  private branch(node: { condition: Expression; body: Statement }): void {
    node.condition = this.expression(node.condition);
    node.body = this.statement(node.body);
  }

  private method(node: Method): Method[] {
    this.parameters(node.parameters);
    node.body &&= this.body(node.body);
    return this.pass.method?.(node) ?? [node];
  }

  private parameters(nodes: Parameter[]): void {
    for (const node of nodes) node.defaultValue &&= this.expression(node.defaultValue);
  }

  private body(body: Body): Body {
    if (!Array.isArray(body)) return this.expression(body);
    this.statements(body);
    return body;
  }

  private expressions(nodes: Expression[]): void {
    for (let index = 0; index < nodes.length; index++) nodes[index] = this.expression(nodes[index] as Expression);
  }

  private expression(original: Expression): Expression {
    const node = this.pass.enter?.(original) ?? original;
    switch (node.type) {
      case "Send":
        node.receiver = this.expression(node.receiver);
        this.expressions(node.arguments);
        break;
      case "SuperSend":
      case "Assert":
      case "Intrinsic":
        this.expressions(node.arguments);
        break;
      case "Interpolation":
        this.expressions(node.expressions);
        break;
      case "List":
      case "Tuple":
        this.expressions(node.elements);
        break;
      case "Map":
        for (const entry of node.entries) {
          entry.key = this.expression(entry.key);
          entry.value = this.expression(entry.value);
        }
        break;
      case "Assignment":
        node.value = this.expression(node.value);
        break;
      case "Logical":
        node.left = this.expression(node.left);
        node.right = this.expression(node.right);
        break;
      case "Conditional":
        node.condition = this.expression(node.condition);
        node.whenTrue = this.expression(node.whenTrue);
        node.whenFalse = this.expression(node.whenFalse);
        break;
      case "Block":
        this.parameters(node.parameters);
        node.body = this.body(node.body);
        break;
      case "Pipe":
        node.value = this.expression(node.value);
        node.stage = this.expression(node.stage);
        break;
      case "Steps":
        for (const binding of node.bindings) binding.value = this.expression(binding.value);
        node.result = this.expression(node.result);
        break;
    }
    return this.pass.expression?.(node) ?? node;
  }
}

export function rewrite(module: Module, pass: Pass): void {
  new Rewriter(pass).statements(module.body);
}
