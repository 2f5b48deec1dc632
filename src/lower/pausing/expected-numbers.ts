// Where any operator may pause, a small method that is mostly arithmetic grows too large for V8 to inline, and its
// numbers are boxed at each call: n-body then takes over twice as long. So it gets a short copy that expects numbers.
// Sound because that copy tests each operand, and goes on in the whole one, at the same place, if it meets anything else.
import type * as js from "estree";
import { Handling } from "../../analyze/pauses.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";
import type { Liveness, Local } from "./liveness.js";
import { leave, ReentryWriter, statementsOf } from "./reentry.js";
import { GOT, isPaused, type PauseSite } from "./sites.js";
import { SITE } from "./slots.js";

const MIN_OPERATORS = 2;
const MAX_SITES = 48;
const OPERATORS = new Set(["+(_)", "-(_)", "*(_)", "/(_)", "<(_)", ">(_)", "<=(_)", ">=(_)", "-"]);

/** The site just before an operator, at which the short copy may hand over. */
export interface Expectation {
  /** The operands that may be no numbers. */
  tested: js.Identifier[];
  /** Whether one of them must be known to be a number first, since strings are added too. */
  needsEvidence: boolean;
  fast: js.Expression;
  givesNumber: boolean;
}

export function isLikelyOnNumbers(node: ast.Send, { fn, facts, input }: FunctionScope): boolean {
  const { text } = node.signature;
  if (!OPERATORS.has(text) || facts.handlingOf(node) !== Handling.Pause) return false;
  // The parts of a vector are hardly vectors.
  return !input.isOverloaded(text) || (fn.enclosingClass?.instanceSide.has(text) === true && readsOwnField(node));
}

function readsOwnField(node: ast.Expression): boolean {
  return (
    node.type === "Field" ||
    (node.type === "Send" && OPERATORS.has(node.signature.text) && readsOwnField(node.receiver))
  );
}

/** The whole copy stands outside its class, and no block is to be written twice. */
export function meritsShortCopy(scope: FunctionScope): boolean {
  const { sites, children, block, parent } = scope.fn;
  if (block !== undefined || parent === undefined || children.length > 0 || sites.length > MAX_SITES) return false;
  if (!scope.input.uses("expected-numbers") || sites.some(({ type }) => type === "SuperSend")) return false;
  const count = sites.filter((site) => site.type === "Send" && isLikelyOnNumbers(site, scope)).length;
  return count >= MIN_OPERATORS && 3 * count >= sites.length;
}

export class ShortCopyWriter extends ReentryWriter {
  private makesCalls = false;
  private readonly localOf: Map<js.Node, Local>;
  /** The variables that hold numbers here, and never change. */
  private readonly numbers: Local[] = [];
  private gotNumber = false;
  /** Set between an expectation and its operator. */
  private expected: Expectation | undefined;

  /** `giveBack` is what must come before a return. */
  constructor(
    liveness: Liveness,
    scope: FunctionScope,
    private readonly giveBack: js.Statement[],
  ) {
    super(liveness, scope);
    this.localOf = new Map(liveness.locals.flatMap((local) => local.mentions.map((name) => [name, local] as const)));
  }

  /** If not, it is in no recursion, and need not count the stack. */
  makesCallsIn(statements: js.Statement[]): boolean {
    this.list(statements);
    return this.makesCalls;
  }

  protected override returning(value: js.Expression, loc: js.Statement["loc"]): js.Statement[] {
    return [{ ...b.statement(b.assign(GOT, value)), loc }, ...this.giveBack, b.returning(GOT)];
  }

  protected override site(node: js.Statement, site: PauseSite, number: number, before: js.Statement[]): js.Statement[] {
    this.noteCopies(before);
    const handOver = b.block([b.statement(b.assign(SITE, b.literal(number))), leave()]);
    if (site.expects !== undefined) {
      const tests = this.expect(site.expects).map((operand) => b.not(b.hasType(operand, "number")));
      if (tests.length === 0) return before;
      return [
        ...before,
        {
          ...b.when(
            tests.reduce((left, right) => b.logical(left, "||", right)),
            handOver,
          ),
          loc: node.loc,
        },
      ];
    }
    const { expected } = this;
    this.expected = undefined;
    this.gotNumber = expected?.givesNumber === true;
    this.makesCalls ||= expected === undefined;
    const step = expected
      ? b.statement(b.assign(GOT, expected.fast))
      : b.when(isPaused(b.assign(GOT, site.call)), handOver);
    return [...before, { ...step, loc: node.loc }];
  }

  protected override around(node: js.Statement, _: number, before: js.Statement[]): js.Statement[] {
    this.hoistLoopVariables(node, before);
    this.noteCopies(before);
    return [...before, this.copy(node)];
  }

  private copy(node: js.Statement): js.Statement {
    if (node.type === "IfStatement")
      return {
        ...node,
        consequent: this.branch(node.consequent),
        alternate: node.alternate && this.branch(node.alternate),
      };
    if (node.type === "ForStatement") return { ...node, init: null, body: this.branch(node.body) };
    return node.type === "WhileStatement" || node.type === "LabeledStatement"
      ? { ...node, body: this.branch(node.body) }
      : this.branch(node);
  }

  private branch(node: js.Statement): js.BlockStatement {
    const { length } = this.numbers;
    this.gotNumber = false;
    const body = this.list(statementsOf(node));
    this.numbers.length = length;
    this.gotNumber = false;
    return b.block(body);
  }

  /** Gives the operands that are still to be tested. */
  private expect(expectation: Expectation): js.Identifier[] {
    const { tested, needsEvidence } = expectation;
    const unknown = tested.filter((operand) => !this.numbers.includes(this.localOf.get(operand) as Local));
    if (needsEvidence && unknown.length === 2) return [];
    this.expected = expectation;
    for (const operand of unknown) this.noteNumber(operand);
    return unknown;
  }

  private noteCopies(statements: js.Statement[]): void {
    for (const statement of this.gotNumber ? statements : []) {
      const step = statement.type === "ExpressionStatement" ? statement.expression : undefined;
      if (step?.type === "AssignmentExpression" && step.right === GOT) this.noteNumber(step.left);
    }
  }

  private noteNumber(name: js.Node): void {
    const local = this.localOf.get(name);
    if (local?.isAssigned === false) this.numbers.push(local);
  }
}
