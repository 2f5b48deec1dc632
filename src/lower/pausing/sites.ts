// A call that may give the pause marker, which is JavaScript's `null`, is followed by a test for it.
import type * as js from "estree";
import { Handling } from "../../analyze/pauses.js";
import * as b from "../builders.js";
import type { Destination, FunctionScope } from "../scope.js";

/** The test after a call that may pause. What it does then is filled in once the whole function is known. */
export interface PauseSite extends js.IfStatement {
  pause: { target: js.Identifier | undefined; origin: b.Origin };
}

export function isPauseSite(node: js.Statement): node is PauseSite {
  return "pause" in node;
}

const PAUSED: js.Literal = { type: "Literal", value: null, raw: "null" };

export interface CallSite {
  call: js.Expression;
  handling: Handling;
  origin: b.Origin;
  /** For the name of a temporary. */
  word: string;
  destination: Omit<Destination, "node"> | undefined;
}

export function completeCall(
  { call, handling, origin, word, destination }: CallSite,
  scope: FunctionScope,
): js.Expression {
  if (handling === Handling.None) return call;
  if (handling === Handling.Finish) return scope.callHelper("$done", [call], origin);
  const value = handling === Handling.FinishOrPassAbort ? scope.callHelper("$doneOrAborted", [call], origin) : call;

  const target = destination === undefined ? scope.temporary(word) : destination.target;
  const declareAs = destination === undefined ? "const" : destination.declareAs;
  let tested = value;
  if (target !== undefined && declareAs !== undefined) {
    // A module's body resumes in place, and so assigns to it again.
    scope.emit(b.declareOne(scope.fn.parent === undefined ? "let" : declareAs, target, value));
    tested = target;
  } else if (target !== undefined) tested = b.assign(target, value);

  const test = b.binary(tested, "===", PAUSED);
  const site: js.IfStatement = {
    type: "IfStatement",
    test,
    consequent: b.returning(PAUSED),
    alternate: null,
    loc: null,
  };
  if (tested === target) b.located(site, origin.unmapped());
  if (handling === Handling.Pause) {
    (site as PauseSite).pause = { target, origin };
    scope.hasPauseSites = true;
  }
  scope.emit(site);
  return target ?? b.UNDEFINED;
}
