// A call that cannot finish now gives the pause marker, which is JavaScript's `null`. A site is a call that tests for it.
import type * as js from "estree";
import { Handling } from "../../analyze/pauses.js";
import * as b from "../builders.js";
import type { Destination, FunctionScope } from "../scope.js";
import type { Expectation } from "./expected-numbers.js";

export const PAUSED: js.Literal = { type: "Literal", value: null, raw: "null" };
/** Every site of a function leaves its result here, so a paused call knows where its value is to go. */
export const GOT = b.id("$got");
const YIELD: js.YieldExpression = { type: "YieldExpression", argument: null, delegate: false };

export const isPaused = (value: js.Expression): js.Expression => b.binary(value, "===", PAUSED);

export interface PauseSite {
  call: js.Expression;
  origin: b.Origin;
  /** Set for a site that makes no call, and is only a place to come in at. */
  expects?: Expectation;
}

export interface CallSite extends PauseSite {
  handling: Handling;
  /** For the name of a temporary. */
  word: string;
  destination: Omit<Destination, "node"> | undefined;
}

/** Emits the test of a call's result, and gives the variable that holds it, if any does. */
function testResult(
  { call, origin, word, destination }: CallSite,
  onPause: (target: js.Identifier | undefined) => js.Statement,
  scope: FunctionScope,
): js.Expression {
  const target = destination === undefined ? scope.temporary(word) : destination.target;
  if (target !== undefined && (destination === undefined || destination.declareAs !== undefined)) {
    scope.emit(b.declareOne("let", target, call));
    scope.emit(b.located(b.when(isPaused(target), onPause(target)), origin.unmapped()));
  } else scope.emit(b.when(isPaused(target ? b.assign(target, call) : call), onPause(target)));
  return target ?? b.UNDEFINED;
}

/** A generator pauses where it stands. */
function yieldAt(site: CallSite, scope: FunctionScope): js.Expression {
  const value = b.call(scope.helper("$resumed", site.origin), [YIELD]);
  const result = testResult(site, (target) => b.statement(target ? b.assign(target, value) : value), scope);
  scope.pauseSites.set(scope.statements.at(-1) as js.Statement, site);
  return result;
}

/** Any other function leaves, and is entered again. `makePausable` writes that around this statement. */
function leaveAt(site: CallSite, scope: FunctionScope): js.Expression {
  const statement = b.statement(b.assign(GOT, site.call));
  scope.emit(statement);
  scope.pauseSites.set(statement, site);
  return site.destination === undefined ? scope.hold(GOT, site.word) : site.destination.target ? GOT : b.UNDEFINED;
}

/** For just before the site of an operator. */
export function expectNumbers(expects: Expectation, origin: b.Origin, scope: FunctionScope): void {
  const statement = b.statement(b.UNDEFINED);
  scope.emit(statement);
  scope.pauseSites.set(statement, { call: b.UNDEFINED, origin, expects });
}

export function completeCall(site: CallSite, scope: FunctionScope): js.Expression {
  const { call, handling, origin } = site;
  if (handling === Handling.None) return call;
  if (handling === Handling.Finish) return scope.callHelper("$done", [call], origin);
  if (handling === Handling.Pause) return scope.isGenerator ? yieldAt(site, scope) : leaveAt(site, scope);
  const value = handling === Handling.PassAbort ? call : scope.callHelper("$doneOrAborted", [call], origin);
  return testResult({ ...site, call: value }, () => b.returning(PAUSED), scope);
}
