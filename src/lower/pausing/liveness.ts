// Finds the sites at which a function may pause, and the variables that it still needs after each.
// Lowering never lets one variable hide another, so a name is enough to tell them apart.
import type * as js from "estree";
import { isPauseSite, type PauseSite } from "./sites.js";
import type { DroppedGuards, NumberGuard } from "./speculation.js";

/** Positions count the sites that come before. A variable is needed at the sites after `from`, up to `to`. */
export interface Local {
  name: string;
  from: number;
  to: number;
  /** How many loops are around its declaration. */
  loopDepth: number;
  /** The last loop that uses it and was entered after its declaration, and that may so use it again. */
  lastLoop: Loop | undefined;
}

const END: js.Statement = { type: "ReturnStatement" };

interface Loop {
  end: number;
}

export class Liveness {
  /** Site 1 is the first. A site after which the function just returns is not among them. */
  readonly sites: (PauseSite | NumberGuard)[] = [];
  /** Those inside a guard that the plain form drops. */
  readonly restOnlySites = new Set<PauseSite>();
  hasPlainSite = false;
  /** Whether the plain form has a site in a loop, but for one after which it returns. */
  pausesInLoop = false;
  private isInDroppedGuard = false;
  readonly tailSites: { site: PauseSite; returnsItsValue: boolean }[] = [];
  readonly locals: Local[] = [];
  readonly declared = new Map<js.VariableDeclarator, Local>();
  /** For each statement with a site in it, the number of the last. */
  readonly lastSiteIn = new Map<js.Statement, number>();
  /** The number of the site just before each guard at which the plain form may leave. */
  readonly entries = new Map<js.Statement, number>();
  readonly listsThatReturn: js.Statement[][] = [];
  usesThis = false;
  /** The most registers that calls inside one another hold for their arguments. Other expressions need a few. */
  mostHeld = 4;
  private held = 0;
  private readonly inScope = new Map<string, Local>();
  private readonly loops: Loop[] = [];

  constructor(
    inputs: readonly string[],
    body: js.Statement[],
    private readonly guards: DroppedGuards,
  ) {
    for (const name of inputs) this.declare(name, -1);
    this.list(body, END);
    for (const local of this.locals) if (local.lastLoop) local.to = Math.max(local.to, local.lastLoop.end);
  }

  private declare(name: string, from: number): Local {
    const local = { name, from, to: from, loopDepth: this.loops.length, lastLoop: undefined };
    this.locals.push(local);
    this.inScope.set(name, local);
    return local;
  }

  private leaveScope(localCount: number): void {
    for (let index = localCount; index < this.locals.length; index++)
      this.inScope.delete((this.locals[index] as Local).name);
  }

  /** `next` is the statement that runs after the last. */
  private list(statements: js.Statement[], next: js.Statement | undefined): void {
    const localCount = this.locals.length;
    let hasReturn = false;
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index] as js.Statement;
      hasReturn ||= statement.type === "ReturnStatement";
      this.statement(statement, statements[index + 1] ?? next);
    }
    if (hasReturn) this.listsThatReturn.push(statements);
    this.leaveScope(localCount);
  }

  private statement(node: js.Statement, next: js.Statement | undefined): void {
    const siteCount = this.sites.length;
    switch (node.type) {
      case "VariableDeclaration":
        for (const declarator of node.declarations) {
          if (declarator.init) this.mentions(declarator.init);
          this.declared.set(declarator, this.declare((declarator.id as js.Identifier).name, siteCount));
        }
        break;
      case "IfStatement":
        if (this.guards.has(node)) this.droppedGuard(node, next);
        else this.branches(node, next);
        break;
      case "BlockStatement":
        this.list(node.body, next);
        break;
      case "LabeledStatement":
        this.statement(node.body, next);
        break;
      case "ForStatement":
      case "WhileStatement":
        this.loop(node);
        break;
      default:
        this.mentions(node);
    }
    if (this.sites.length > siteCount) this.lastSiteIn.set(node, this.sites.length);
  }

  private branches(node: js.IfStatement, next: js.Statement | undefined): void {
    this.mentions(node.test);
    if (isPauseSite(node)) this.site(node, next);
    else this.statement(node.consequent, next);
    if (node.alternate) this.statement(node.alternate, next);
  }

  private droppedGuard(node: NumberGuard, next: js.Statement | undefined): void {
    if (this.guards.needsExit(node)) this.entries.set(node, this.number(node, node.speculation.target));
    this.isInDroppedGuard = true;
    this.branches(node, next);
    this.isInDroppedGuard = false;
  }

  private site(node: PauseSite, next: js.Statement | undefined): void {
    const { target } = node.pause;
    if (this.isInDroppedGuard) this.restOnlySites.add(node);
    else this.hasPlainSite = true;
    if (next?.type === "ReturnStatement" && (!next.argument || next.argument === target)) {
      this.tailSites.push({ site: node, returnsItsValue: !!next.argument });
      return;
    }
    this.pausesInLoop ||= this.loops.length > 0 && !this.isInDroppedGuard;
    this.number(node, target);
  }

  private number(node: PauseSite | NumberGuard, target: js.Identifier | undefined): number {
    const number = this.sites.push(node);
    // The call's result replaces what its target holds.
    const local = target && this.inScope.get(target.name);
    if (local?.from === number - 1) local.from = number;
    return number;
  }

  private loop(node: js.ForStatement | js.WhileStatement): void {
    const localCount = this.locals.length;
    if (node.type === "ForStatement" && node.init) this.statement(node.init as js.VariableDeclaration, undefined);
    const loop = { end: 0 };
    this.loops.push(loop);
    if (node.test) this.mentions(node.test);
    if (node.type === "ForStatement" && node.update) this.mentions(node.update);
    this.statement(node.body, undefined);
    this.loops.pop();
    loop.end = this.sites.length;
    this.leaveScope(localCount);
  }

  /** A function in it is searched too. Its own variables can only make one of these seem needed for longer. */
  private mentions(node: js.Node | null | undefined): void {
    if (!node) return;
    switch (node.type) {
      case "Identifier": {
        const local = this.inScope.get(node.name);
        if (local === undefined) return;
        local.to = this.sites.length;
        local.lastLoop = this.loops[local.loopDepth] ?? local.lastLoop;
        return;
      }
      case "Literal":
        return;
      case "ThisExpression":
        this.usesThis = true;
        return;
      case "MemberExpression":
        this.mentions(node.object);
        if (node.computed) this.mentions(node.property);
        return;
      case "CallExpression":
      case "NewExpression":
        this.mentions(node.callee);
        this.held += node.arguments.length + 2;
        this.mostHeld = Math.max(this.mostHeld, this.held);
        for (let index = 0; index < node.arguments.length; index++) this.mentions(node.arguments[index]);
        this.held -= node.arguments.length + 2;
        return;
      case "BinaryExpression":
      case "LogicalExpression":
      case "AssignmentExpression":
        this.mentions(node.left);
        this.mentions(node.right);
        return;
      case "UnaryExpression":
      case "ReturnStatement":
        this.mentions(node.argument);
        return;
      case "ExpressionStatement":
        this.mentions(node.expression);
        return;
      default:
        this.mentionsInChildren(node);
    }
  }

  private mentionsInChildren(node: js.Node): void {
    for (const key in node) {
      const child: unknown = Reflect.get(node, key);
      if (typeof child !== "object" || key === "loc" || key === "pause") continue;
      if (Array.isArray(child)) for (const item of child) this.mentions(item);
      else this.mentions(child as js.Node);
    }
  }
}
