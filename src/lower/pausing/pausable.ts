// Lets a function give up at its pause sites, and count the stack that it takes. It works from ESTree to ESTree.
import type * as js from "estree";
import * as b from "../builders.js";
import { declareRest } from "../lazy-parts.js";
import type { FunctionScope } from "../scope.js";
import { Exits } from "./exits.js";
import { Liveness } from "./liveness.js";
import { restOf, resumption } from "./rest.js";
import { isPauseSite } from "./sites.js";
import { assignSlots } from "./slots.js";
import { DroppedGuards } from "./speculation.js";

/** The words of stack that a call takes besides its variables and arguments, in V8's interpreter, where frames are largest. */
const FRAME_WORDS = 10;

export interface Pausable {
  parts: b.FunctionParts;
  /** The locals of the functions around it that it uses, which its rest is handed too. */
  captures: string[];
  /** For the name of the rest. */
  stem: string;
  origin: b.Origin;
}

function countStack(body: js.Statement[], liveness: Liveness, words: js.Literal, scope: FunctionScope): void {
  const giveBack = (): js.Statement => b.statement(b.assign(b.member(scope.helper("$stack"), "room"), words, "+="));
  for (const list of liveness.listsThatReturn) {
    for (let index = list.length - 1; index >= 0; index--) {
      const statement = list[index] as js.Statement;
      if (statement.type === "ReturnStatement") list.splice(index, 0, giveBack());
    }
  }
  if (body.at(-1)?.type !== "ReturnStatement") body.push(giveBack());
}

function endAtTailSites({ tailSites }: Liveness, stem: string, room: js.Literal[], scope: FunctionScope): void {
  for (const { site, returnsItsValue } of tailSites) {
    const position = b.id(scope.module.uniqueName(stem, "position"));
    const body = [b.statement(scope.callHelper("$resumed", [], site.pause.origin))];
    scope.home.rests.push(b.functionDeclaration(position, { params: [], body }));
    const helper = returnsItsValue ? "$captureReturn" : "$captureEnd";
    site.consequent = b.returning(scope.callHelper(helper, [position, ...room]));
  }
}

export function makePausable({ parts, captures, stem, origin }: Pausable, scope: FunctionScope): b.FunctionParts {
  const { params, body } = parts;
  const guards = new DroppedGuards(body);
  const liveness = new Liveness([...params.map(({ name }) => name), ...captures], body, guards);
  const isCounted = liveness.hasPlainSite && scope.facts.mayRecurse(scope.fn);
  // These are called through a constructor or an interpolation, whose frame counts too.
  const isCalledThrough = stem.startsWith("$init_") || stem === "$get_toString";
  // V8 gives each variable a register of its own, even those of blocks that cannot both run.
  const frameWords = FRAME_WORDS + liveness.locals.length + liveness.mostHeld;
  const words = b.literal(frameWords * (isCalledThrough ? 2 : 1));
  const room = isCounted ? [words] : [];
  if (isCounted) countStack(body, liveness, words, scope);
  endAtTailSites(liveness, stem, room, scope);
  if (!isCounted && liveness.sites.length === 0) return { params, body: guards.removeFrom(body) };

  const slots = assignSlots(liveness.locals, liveness.sites.length);
  const name = scope.module.uniqueName(stem, "rest");
  const { usesThis, pausesInLoop: isGenerator } = liveness;
  const exits = new Exits({ name, stem, slots, room, frameWords, usesThis, isGenerator, origin }, scope);
  liveness.sites.forEach((site, index) => {
    if (!isPauseSite(site)) guards.leaveBy(site, exits.goOn(index + 1));
    else if (!isGenerator || !liveness.restOnlySites.has(site)) site.consequent = exits.pause(index + 1);
  });
  scope.helper("$resumed");
  declareRest(name, () => restOf(body, liveness, slots), scope);
  if (!isCounted) return { params, body: guards.removeFrom(body) };

  const isFull = b.binary(b.assign(b.member(scope.helper("$stack"), "room"), words, "-="), "<", b.literal(0));
  const entry = b.located(b.when(isFull, exits.pause(0)), origin.unmapped());
  return { params, body: [entry, ...guards.removeFrom(body)] };
}

/** A module's body runs once, so it is simply a generator, and pauses where it stands. */
export function pauseInPlace(statements: js.Statement[], scope: FunctionScope): void {
  for (const statement of statements) {
    if (isPauseSite(statement)) {
      scope.helper("$resumed");
      statement.consequent = resumption(statement, true);
    } else if (statement.type === "IfStatement") {
      pauseInPlace(statement.alternate ? [statement.consequent, statement.alternate] : [statement.consequent], scope);
    } else if (statement.type === "BlockStatement") pauseInPlace(statement.body, scope);
    else if (statement.type === "ForStatement" || statement.type === "WhileStatement")
      pauseInPlace([statement.body], scope);
    else if (statement.type === "LabeledStatement") pauseInPlace([statement.body], scope);
  }
}
