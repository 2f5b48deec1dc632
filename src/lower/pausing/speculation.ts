// Where any send may pause, each guard on an operator needs a site too, and small methods grow too large to inline.
// So the plain form of a function expects numbers. If it meets anything else, it goes on in its rest, which has it all.
import type * as js from "estree";
import * as b from "../builders.js";

/** What the guard of an operator knows of itself. */
export interface Speculation {
  /** The operands that it tests for being numbers. */
  tested: js.Identifier[];
  /** How many of those must be known to be numbers before the others are expected to be. */
  evidenceNeeded: number;
  target: js.Identifier | undefined;
  givesNumber: boolean;
}

export interface NumberGuard extends js.IfStatement {
  speculation: Speculation;
}

function isNumberGuard(node: js.Statement): node is NumberGuard {
  return "speculation" in node;
}

/** Each branch is a block, or the `if` of an `else if`, so what one learns stays in it. */
function childrenOf(node: js.Statement): js.Statement[] {
  switch (node.type) {
    case "BlockStatement":
      return node.body;
    case "IfStatement":
      return node.alternate ? [node.consequent, node.alternate] : [node.consequent];
    case "ForStatement":
    case "WhileStatement":
    case "LabeledStatement":
      return [node.body];
    default:
      return [];
  }
}

/** The guards that a function's plain form does without. */
export class DroppedGuards {
  /** For each, the operands that are not yet known to be numbers. */
  private readonly untested = new Map<js.Statement, js.Identifier[]>();
  /** The statements that have one inside. */
  private readonly around = new Set<js.Statement>();
  private readonly exits = new Map<js.Statement, js.Statement>();

  constructor(body: js.Statement[]) {
    this.search(body, []);
  }

  has(node: js.Statement): node is NumberGuard {
    return this.untested.has(node);
  }

  /** Whether the plain form may have to go on in the rest, just before this guard. */
  needsExit(guard: NumberGuard): boolean {
    return this.untested.get(guard)?.length !== 0;
  }

  leaveBy(guard: NumberGuard, exit: js.Statement): void {
    this.exits.set(guard, exit);
  }

  /** Gives a copy, since the rest is derived from the original. */
  removeFrom(statements: js.Statement[]): js.Statement[] {
    if (this.untested.size === 0) return statements;
    return statements.flatMap((node) => (this.has(node) ? this.expectNumbers(node) : this.copy(node)));
  }

  /** `known` holds the names that are certainly numbers there, and never change. Says whether it found any. */
  private search(statements: readonly js.Statement[], known: string[]): boolean {
    const [knownBefore, foundBefore] = [known.length, this.untested.size];
    for (const statement of statements) {
      if (!isNumberGuard(statement)) {
        if (this.search(childrenOf(statement), known)) this.around.add(statement);
        continue;
      }
      const { tested, evidenceNeeded, target, givesNumber } = statement.speculation;
      const unknown = tested.filter(({ name }) => !known.includes(name));
      if (unknown.length > 0 && tested.length - unknown.length < evidenceNeeded) continue;
      this.untested.set(statement, unknown);
      for (const name of target && givesNumber ? [...unknown, target] : unknown)
        if (!b.isReassigned(name)) known.push(name.name);
    }
    known.length = knownBefore;
    return this.untested.size > foundBefore;
  }

  private expectNumbers(guard: NumberGuard): js.Statement[] {
    const { loc } = guard;
    const fast = childrenOf(guard.consequent).map((step) => ({ ...step, loc }));
    const tests = (this.untested.get(guard) ?? []).map((operand) => b.not(b.hasType(operand, "number")));
    if (tests.length === 0) return fast;
    const test = tests.reduce((left, right) => b.logical(left, "||", right));
    return [{ ...b.when(test, this.exits.get(guard) as js.Statement), loc }, ...fast];
  }

  private copy(node: js.Statement): js.Statement {
    if (this.has(node)) return b.block(this.expectNumbers(node));
    if (!this.around.has(node)) return node;
    if (node.type === "BlockStatement") return { ...node, body: this.removeFrom(node.body) };
    if (node.type !== "IfStatement")
      return "body" in node
        ? ({ ...node, body: this.copy(childrenOf(node)[0] as js.Statement) } as js.Statement)
        : node;
    return { ...node, consequent: this.copy(node.consequent), alternate: node.alternate && this.copy(node.alternate) };
  }
}
