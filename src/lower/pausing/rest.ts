// Derives the function that finishes a paused call. `$at` is the site to enter at, and 0 once it is running.
// On its way to that site it skips every other statement, and takes each variable from its slot.
// It is a generator if it pauses in a loop. Any other pauses seldom, and then leaves as the plain form does.
import type * as js from "estree";
import * as b from "../builders.js";
import type { Liveness } from "./liveness.js";
import { isPauseSite, type PauseSite } from "./sites.js";
import type { Slots } from "./slots.js";

const AT = b.id("$at");
const IS_RUNNING = b.binary(AT, "===", b.literal(0));
const START_RUNNING = b.statement(b.assign(AT, b.literal(0)));
const YIELD: js.YieldExpression = { type: "YieldExpression", argument: null, delegate: false };

/** The statement that takes what a site's call has at last returned. */
export function resumption({ pause: { target, origin } }: PauseSite, isAfterYield: boolean): js.Statement {
  const value = b.call(b.id("$resumed", origin), isAfterYield ? [YIELD] : []);
  return b.statement(target === undefined ? value : b.assign(target, value));
}

class RestWriter {
  constructor(
    private readonly liveness: Liveness,
    private readonly slots: Slots,
  ) {}

  /** With `mayBePassed`, the site may lie after this list. */
  list(statements: js.Statement[], mayBePassed = false): js.Statement[] {
    const { lastSiteIn } = this.liveness;
    const end = statements.findLastIndex((statement) => lastSiteIn.has(statement)) + 1;
    const hoisted: [js.Pattern, js.Expression?][] = [];
    const written: js.Statement[] = [];
    let skipped: js.Statement[] = [];
    for (const statement of statements.slice(0, end)) {
      const lastSite = lastSiteIn.get(statement);
      if (statement.type === "VariableDeclaration") skipped.push(...this.hoist(statement, hoisted));
      else if (lastSite === undefined) skipped.push(statement);
      else {
        if (isPauseSite(statement)) written.push(this.site(statement, lastSite, skipped));
        else written.push(...whileRunning(skipped), ...this.entryBefore(statement), this.around(statement, lastSite));
        skipped = [];
      }
    }
    const after = statements.slice(end);
    const declarations = hoisted.length === 0 ? [] : [b.declare("let", hoisted)];
    return [...declarations, ...written, ...(mayBePassed ? whileRunning(after) : after)];
  }

  private slotFor(declarator: js.VariableDeclarator): js.Identifier | undefined {
    const local = this.liveness.declared.get(declarator);
    const slot = local && this.slots.slotOf.get(local);
    return slot === undefined ? undefined : b.id(slot);
  }

  private hoist(
    { declarations, loc }: js.VariableDeclaration,
    hoisted: [js.Pattern, js.Expression?][],
  ): js.Statement[] {
    return declarations.map((declarator) => {
      hoisted.push([declarator.id, this.slotFor(declarator)]);
      return { ...b.statement(b.assign(declarator.id as js.Identifier, declarator.init ?? b.UNDEFINED)), loc };
    });
  }

  private site(node: PauseSite, number: number, before: js.Statement[]): js.Statement {
    const consequent = this.liveness.pausesInLoop ? resumption(node, true) : node.consequent;
    const onPause: js.IfStatement = { type: "IfStatement", test: node.test, consequent };
    const onEntry = [START_RUNNING, resumption(node, false)];
    const entry = b.ifElse(b.binary(AT, "===", b.literal(number)), onEntry, []);
    return b.ifElse(IS_RUNNING, [...before, { ...onPause, loc: node.loc }], [entry]);
  }

  private entryBefore(guard: js.Statement): js.Statement[] {
    const number = this.liveness.entries.get(guard);
    return number === undefined ? [] : [b.when(b.binary(AT, "===", b.literal(number)), START_RUNNING)];
  }

  /** A statement with sites inside it. */
  private around(node: js.Statement, lastSite: number): js.Statement {
    const orEntering = (test: js.Expression | null | undefined, last: number): js.Expression => {
      const isEntering = b.binary(AT, "<=", b.literal(last));
      return test ? b.conditional(IS_RUNNING, test, isEntering) : isEntering;
    };
    switch (node.type) {
      case "IfStatement": {
        const inConsequent = this.liveness.lastSiteIn.get(node.consequent) ?? 0;
        const otherwise = node.alternate ? this.branch(node.alternate) : [];
        const isOtherwise = orEntering(undefined, lastSite > inConsequent ? lastSite : 0);
        const alternate = otherwise.length === 0 ? [] : [b.ifElse(isOtherwise, otherwise, [])];
        return {
          ...b.ifElse(orEntering(node.test, inConsequent), this.branch(node.consequent), alternate),
          loc: node.loc,
        };
      }
      case "WhileStatement":
        return { ...node, test: orEntering(node.test, lastSite), body: b.block(this.branch(node.body)) };
      case "ForStatement": {
        const init = node.init && this.loopVariables(node.init as js.VariableDeclaration);
        // A test that is only the compiler's would be one more stop for a debugger in each turn.
        const origin = (node.loc as unknown as b.Origin | undefined)?.unmapped();
        const test = node.test
          ? orEntering(node.test, lastSite)
          : b.binary(b.id(AT.name, origin), "<=", b.literal(lastSite));
        return { ...node, init, test, body: b.block(this.branch(node.body)) };
      }
      case "LabeledStatement":
        return { ...node, body: this.around(node.body, lastSite) };
      default:
        return b.block(this.list((node as js.BlockStatement).body, true));
    }
  }

  private branch(node: js.Statement): js.Statement[] {
    return this.list(node.type === "BlockStatement" ? node.body : [node]);
  }

  /** They stay in the loop's head, where each turn gets its own for closures to keep. */
  private loopVariables(node: js.VariableDeclaration): js.VariableDeclaration {
    const declarations = node.declarations.map((declarator) => {
      const saved = this.slotFor(declarator) ?? b.UNDEFINED;
      return { ...declarator, init: b.conditional(IS_RUNNING, declarator.init ?? b.UNDEFINED, saved) };
    });
    return { ...node, declarations };
  }
}

function whileRunning(statements: js.Statement[]): js.Statement[] {
  return statements.length === 0 ? [] : [b.ifElse(IS_RUNNING, statements, [])];
}

export function restOf(body: js.Statement[], liveness: Liveness, slots: Slots): b.FunctionParts {
  return {
    params: [AT, ...slots.names.map((name) => b.id(name))],
    body: new RestWriter(liveness, slots).list(body),
    generator: liveness.pausesInLoop,
  };
}
