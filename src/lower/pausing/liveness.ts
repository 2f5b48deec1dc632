// Numbers the sites of a function, and finds how long it needs each variable.
// Lowering never lets one variable hide another, so a name is enough to tell them apart.
import type * as js from "estree";
import type { FunctionScope } from "../scope.js";

/** A point in the function: how many sites come before it, and how many mentions of variables. */
interface Point {
  site: number;
  step: number;
}

/** A variable is needed at the sites after `from`, up to `to`. */
export interface Local {
  name: string;
  from: Point;
  to: Point;
  /** A parameter has none. */
  declaration: js.VariableDeclaration | undefined;
  mentions: js.Identifier[];
  isAssigned: boolean;
  /** The closures that use it. */
  closures: js.Expression[];
  /** How many lists of statements, and how many loops, are around its declaration. */
  listDepth: number;
  loopDepth: number;
  /** The statement of its own list that uses it last. */
  lastStatement: js.Statement | undefined;
  /** The end of the last loop that uses it and was entered after its declaration, and that may so use it again. */
  loopEnd: Point | undefined;
}

export class Liveness {
  /** Site 1 is the first, and site 0 stands for the function's start. */
  siteCount = 0;
  readonly locals: Local[] = [];
  readonly declared = new Map<js.VariableDeclarator, Local>();
  /** For each statement with a site in it, the number of the last. */
  readonly lastSiteIn = new Map<js.Statement, number>();
  /** The first site of each outermost loop that has one, and its last. */
  readonly loopsWithSites: [first: number, last: number][] = [];
  usesThis = false;
  /** The most registers that calls inside one another hold for their arguments. Other expressions need a few. */
  mostHeld = 4;
  private held = 0;
  private step = 0;
  private readonly inScope = new Map<string, Local>();
  private readonly loopEnds: Point[] = [];
  private readonly openStatements: js.Statement[] = [];

  constructor(
    parameters: readonly js.Identifier[],
    body: js.Statement[],
    private readonly scope: FunctionScope,
  ) {
    for (const { name } of parameters) this.declare(name, { site: -1, step: 0 }, undefined, 1);
    this.list(body);
    for (const local of this.locals) if (local.loopEnd && local.loopEnd.step > local.to.step) local.to = local.loopEnd;
  }

  private now(): Point {
    return { site: this.siteCount, step: ++this.step };
  }

  private declare(name: string, from: Point, declaration: Local["declaration"], listDepth: number): Local {
    const local: Local = {
      name,
      from,
      to: from,
      declaration,
      mentions: [],
      isAssigned: false,
      closures: [],
      listDepth,
      loopDepth: this.loopEnds.length,
      lastStatement: this.openStatements[listDepth - 1],
      loopEnd: undefined,
    };
    this.locals.push(local);
    this.inScope.set(name, local);
    return local;
  }

  private leaveScope(localCount: number): void {
    for (let index = localCount; index < this.locals.length; index++)
      this.inScope.delete((this.locals[index] as Local).name);
  }

  private list(statements: js.Statement[]): void {
    const localCount = this.locals.length;
    for (let index = 0; index < statements.length; index++) {
      this.openStatements.push(statements[index] as js.Statement);
      this.statement(statements[index] as js.Statement);
      this.openStatements.pop();
    }
    this.leaveScope(localCount);
  }

  private statement(node: js.Statement): void {
    const { siteCount } = this;
    switch (node.type) {
      case "VariableDeclaration":
        this.declaration(node, this.openStatements.length);
        break;
      case "IfStatement":
        this.mentions(node.test);
        this.statement(node.consequent);
        if (node.alternate) this.statement(node.alternate);
        break;
      case "BlockStatement":
        this.list(node.body);
        break;
      case "LabeledStatement":
        this.statement(node.body);
        break;
      case "ForStatement":
      case "WhileStatement":
        this.loop(node);
        break;
      case "ExpressionStatement":
        this.mentions(node.expression);
        break;
      case "ClassDeclaration":
        this.mentions(node.superClass);
        break;
      case "ReturnStatement":
        this.mentions(node.argument);
    }
    if (this.scope.pauseSites.has(node)) this.siteCount++;
    if (this.siteCount > siteCount) this.lastSiteIn.set(node, this.siteCount);
  }

  private declaration(node: js.VariableDeclaration, listDepth: number): void {
    for (const declarator of node.declarations) {
      this.mentions(declarator.init);
      const id = declarator.id as js.Identifier;
      const local = this.declare(id.name, this.now(), node, listDepth);
      local.mentions.push(id);
      this.declared.set(declarator, local);
    }
  }

  private loop(node: js.ForStatement | js.WhileStatement): void {
    const localCount = this.locals.length;
    const first = this.siteCount + 1;
    // Its own variables are in no list.
    if (node.type === "ForStatement" && node.init) this.declaration(node.init as js.VariableDeclaration, Infinity);
    const end = this.now();
    this.loopEnds.push(end);
    this.mentions(node.test);
    if (node.type === "ForStatement") this.mentions(node.update);
    this.statement(node.body);
    this.loopEnds.pop();
    Object.assign(end, this.now());
    if (this.loopEnds.length === 0 && end.site >= first) this.loopsWithSites.push([first, end.site]);
    this.leaveScope(localCount);
  }

  private use(name: string): Local | undefined {
    const local = this.inScope.get(name);
    if (local === undefined) return undefined;
    local.to = this.now();
    local.lastStatement = this.openStatements[local.listDepth - 1];
    local.loopEnd = this.loopEnds[local.loopDepth] ?? local.loopEnd;
    return local;
  }

  private assigns(target: js.Node): void {
    this.mentions(target);
    const local = target.type === "Identifier" ? this.inScope.get(target.name) : undefined;
    if (local !== undefined) local.isAssigned = true;
  }

  private mentionsAll(nodes: readonly (js.Node | null)[]): void {
    for (let index = 0; index < nodes.length; index++) this.mentions(nodes[index]);
  }

  private mentions(node: js.Node | null | undefined): void {
    switch (node?.type) {
      case "Identifier":
        this.use(node.name)?.mentions.push(node);
        break;
      case "ThisExpression":
      case "Super":
        this.usesThis = true;
        break;
      case "MemberExpression":
        this.mentions(node.object);
        if (node.computed) this.mentions(node.property);
        break;
      case "CallExpression":
      case "NewExpression":
        this.mentions(node.callee);
        this.held += node.arguments.length + 2;
        this.mostHeld = Math.max(this.mostHeld, this.held);
        this.mentionsAll(node.arguments);
        this.held -= node.arguments.length + 2;
        break;
      case "BinaryExpression":
      case "LogicalExpression":
        this.mentions(node.left);
        this.mentions(node.right);
        break;
      case "AssignmentExpression":
        this.mentions(node.right);
        this.assigns(node.left);
        break;
      case "UpdateExpression":
        this.assigns(node.argument);
        break;
      case "UnaryExpression":
      case "YieldExpression":
        this.mentions(node.argument);
        break;
      case "ConditionalExpression":
        this.mentionsAll([node.test, node.consequent, node.alternate]);
        break;
      case "ChainExpression":
        this.mentions(node.expression);
        break;
      case "SequenceExpression":
        this.mentionsAll(node.expressions);
        break;
      case "ArrayExpression":
        this.mentionsAll(node.elements);
        break;
      case "ObjectExpression":
        this.mentionsAll(node.properties);
        break;
      case "Property":
        this.mentions(node.value);
        break;
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        this.usesThis ||= node.type === "ArrowFunctionExpression";
        for (const name of this.scope.closures.get(node) ?? []) this.use(name)?.closures.push(node);
    }
  }
}
