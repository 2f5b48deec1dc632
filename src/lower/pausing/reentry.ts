// Lets a function's body be entered in the middle. `$at` is the site at which it paused, or 0 in a fresh call.
// Until `$site` has come up to that, every statement is skipped, and each branch leads towards it.
import type * as js from "estree";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";
import type { Liveness, Local } from "./liveness.js";
import { GOT, isPaused, PAUSED, type PauseSite } from "./sites.js";
import { SITE, staysInGot } from "./slots.js";

export const AT = b.id("$at");
/** The label of the whole body. Leaving it with the pause marker in `$got` is a pause, and with a value a return. */
export const END = b.id("$end");
export const leave = (): js.BreakStatement => ({ type: "BreakStatement", label: END });

const IS_RUNNING = b.binary(AT, "<=", SITE);
const IS_SKIPPING = b.binary(AT, ">", SITE);

export const statementsOf = (node: js.Statement): js.Statement[] =>
  node.type === "BlockStatement" ? node.body : [node];
const originOf = ({ loc }: js.Node): b.Origin | undefined => (loc ?? undefined) as b.Origin | undefined;

export class ReentryWriter {
  /** The locals whose declarations have become assignments. */
  readonly hoisted: Local[] = [];
  /** How many needed no variable. */
  inGotCount = 0;
  /** What `$site` holds here, where that is certain. */
  private knownSite: number | undefined = 0;

  constructor(
    private readonly liveness: Liveness,
    private readonly scope: FunctionScope,
    /** What to do when the call of a site has paused. */
    private readonly exitAt: (site: js.Statement) => js.Statement = leave,
  ) {}

  list(statements: js.Statement[]): js.Statement[] {
    const { lastSiteIn } = this.liveness;
    const last = statements.findLast((statement) => lastSiteIn.has(statement));
    const written: js.Statement[] = [];
    let pending: js.Statement[] = [];
    for (const statement of statements) {
      const lastSite = lastSiteIn.get(statement);
      if (lastSite === undefined) {
        this.addPlain(statement, pending, last !== undefined);
        continue;
      }
      const site = this.scope.pauseSites.get(statement);
      if (site !== undefined) written.push(...this.site(statement, site, lastSite, pending));
      else written.push(...this.around(statement, lastSiteIn.get(last as js.Statement) as number, pending));
      pending = [];
    }
    return [...written, ...pending];
  }

  /** A statement with no site in it. */
  private addPlain(node: js.Statement, list: js.Statement[], isBesideSites: boolean): void {
    if (node.type === "ReturnStatement" && node.argument !== PAUSED) {
      list.push(...this.returning(node.argument ?? b.UNDEFINED, node.loc));
    } else if (node.type === "VariableDeclaration" && isBesideSites) this.hoist(node, list);
    else list.push(this.withReturns(node));
  }

  protected returning(value: js.Expression, loc: js.Statement["loc"]): js.Statement[] {
    return b.isSameName(value, GOT) ? [{ ...leave(), loc }] : [{ ...b.statement(b.assign(GOT, value)), loc }, leave()];
  }

  protected hoistLoopVariables(node: js.Statement, list: js.Statement[]): void {
    if (node.type === "ForStatement" && node.init)
      this.hoist({ ...(node.init as js.VariableDeclaration), loc: node.loc }, list);
  }

  private hoist(node: js.VariableDeclaration, list: js.Statement[]): void {
    for (const declarator of node.declarations) {
      const local = this.liveness.declared.get(declarator) as Local;
      if (staysInGot(local)) {
        this.inGotCount++;
        continue;
      }
      this.hoisted.push(local);
      // Each way to a temporary's first use assigns to it.
      const value = declarator.init ?? (local.name.startsWith("$") ? undefined : b.UNDEFINED);
      // Taking a site's result is no step of its own for a debugger.
      const loc = value === GOT ? null : node.loc;
      if (value) list.push({ ...b.statement(b.assign(declarator.id as js.Identifier, value)), loc });
    }
  }

  private withReturns(node: js.Statement): js.Statement {
    const inner = (statement: js.Statement): js.Statement => {
      const list = this.list([statement]);
      return list.length === 1 ? (list[0] as js.Statement) : b.block(list);
    };
    switch (node.type) {
      case "BlockStatement":
        return { ...node, body: this.list(node.body) };
      case "IfStatement":
        return { ...node, consequent: inner(node.consequent), alternate: node.alternate && inner(node.alternate) };
      case "ForStatement":
      case "WhileStatement":
      case "LabeledStatement":
        return { ...node, body: inner(node.body) };
      default:
        return node;
    }
  }

  /** Sites that follow one another are spelled alike, which gzip rewards. */
  protected site(
    node: js.Statement,
    { call, origin, expects }: PauseSite,
    number: number,
    before: js.Statement[],
  ): js.Statement[] {
    const arrival = this.knownSite === number - 1 ? b.update("++", SITE) : b.assign(SITE, b.literal(number));
    this.knownSite = number;
    const isDue = b.binary(AT, "<", arrival);
    if (expects !== undefined) return [b.ifElse(isDue, before, [])];
    const resumed = b.call(this.scope.helper("$resumedAt", origin), [SITE]);
    const test = (value: js.Expression): js.Statement => ({
      ...b.when(isPaused(b.assign(GOT, value)), this.exitAt(node)),
      loc: node.loc,
    });
    if (before.length === 0) return [test(b.conditional(isDue, call, resumed))];
    return [{ ...b.ifElse(isDue, [...before, test(call)], []), alternate: b.statement(b.assign(GOT, resumed)) }];
  }

  /** A statement with sites inside it, and those that come before it. No site past `limit` can be sought here. */
  protected around(node: js.Statement, limit: number, before: js.Statement[]): js.Statement[] {
    this.hoistLoopVariables(node, before);
    const skipped = before.length === 0 ? [] : [b.ifElse(IS_RUNNING, before, [])];
    const written = this.compound(node, limit);
    this.knownSite = undefined;
    return [...skipped, written];
  }

  /** Whether to go into a statement: by its own test, or because the site that is sought lies in it. */
  private orSought(test: js.Expression | null | undefined, node: js.Statement, limit: number): js.Expression | null {
    const last = this.liveness.lastSiteIn.get(node);
    if (last === undefined) return test ? b.and(IS_RUNNING, test) : IS_RUNNING;
    const isSought = last < limit ? b.binary(AT, "<", b.literal(last + 1)) : null;
    if (!test) return isSought;
    return isSought ? b.conditional(IS_SKIPPING, isSought, test) : b.logical(IS_SKIPPING, "||", test);
  }

  private compound(node: js.Statement, limit: number): js.Statement {
    switch (node.type) {
      case "IfStatement":
        return this.branches(node, limit);
      case "ForStatement":
      case "WhileStatement": {
        this.knownSite = undefined;
        // Later turns skip nothing.
        const origin = originOf(node)?.unmapped();
        const restart = b.assign(b.id(AT.name, origin), b.literal(0));
        const step = node.type === "ForStatement" ? node.update : undefined;
        const isEndless = node.test?.type === "Literal" && node.test.value === true;
        return {
          type: "ForStatement",
          test: this.orSought(isEndless ? undefined : node.test, node, limit),
          update: step ? b.sequence(step, restart) : restart,
          body: b.block(this.list(statementsOf(node.body))),
          loc: node.loc,
        };
      }
      default: {
        const test = this.orSought(undefined, node, limit);
        const body = b.block(this.list(statementsOf(node.type === "LabeledStatement" ? node.body : node)));
        const whole = node.type === "LabeledStatement" ? { ...node, body } : body;
        return test ? b.when(test, whole) : whole;
      }
    }
  }

  private branches(node: js.IfStatement, limit: number): js.IfStatement {
    const { knownSite } = this;
    const test = this.orSought(node.test, node.consequent, limit) as js.Expression;
    const whenTrue = this.list(statementsOf(node.consequent));
    this.knownSite = knownSite;
    const { alternate } = node;
    let otherwise: js.Statement[] = [];
    if (alternate?.type === "IfStatement" && this.liveness.lastSiteIn.has(alternate)) {
      otherwise = [this.branches(alternate, limit)];
    } else if (alternate) {
      const isPassed = this.liveness.lastSiteIn.get(node.consequent) !== limit;
      const isWanted = isPassed ? this.orSought(undefined, alternate, limit) : null;
      otherwise = this.list(statementsOf(alternate));
      if (isWanted) otherwise = [b.ifElse(isWanted, otherwise, [])];
    }
    return { ...b.ifElse(test, whenTrue, otherwise), loc: node.loc };
  }
}
