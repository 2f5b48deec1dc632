// Gives a function that may pause its one way in and its one way out. It works from ESTree to ESTree.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";
import { ShortCopyWriter } from "./expected-numbers.js";
import { Liveness } from "./liveness.js";
import { AT, END, leave, ReentryWriter } from "./reentry.js";
import { GOT, isPaused } from "./sites.js";
import { assignSlots, rebindClosures, SITE, type Slot } from "./slots.js";
import { findTailSites } from "./tail-sites.js";

/** The words of stack that a call takes besides its variables and arguments, in V8's interpreter, where frames are largest. */
const FRAME_WORDS = 13;
/** Sizes are rounded up to this, so that most functions spell theirs alike. */
const WORDS_STEP = 16;

export interface Pausable {
  parts: b.FunctionParts;
  /** The function itself, as its own code can name it. */
  self: js.Expression;
  /** Whether it is called through a constructor or an interpolation, whose frame counts too. */
  isCalledThrough: boolean;
  origin: b.Origin;
}

/** A frame has fields for this many variables. It holds any others in an object. */
const IN_FRAME = 3;

/** The same few keys for every function, since no minifier shortens a key. */
function keyed(values: js.Expression[]): js.Property[] {
  return values.map((value, index) => b.property("abcdefghijklmnopqrstuvwxyz"[index] ?? `_${index}`, value));
}

/** It serves as a literal too, which astring would otherwise print with a line for each property. */
function braces(properties: js.Property[]): js.ObjectPattern & js.Expression {
  return { type: "ObjectPattern", properties } as js.ObjectPattern & js.Expression;
}

function othersOf(values: js.Expression[]): js.Expression[] {
  return values.length > IN_FRAME ? [braces(keyed(values.slice(IN_FRAME)))] : [];
}

/** The test of the stack also serves for coming back in: a driver makes it fail, and `$enter` then gives the frame. */
function wayIn(room: js.Expression, saved: Slot[], scope: FunctionScope): js.Expression {
  const names = saved.map(({ name }) => b.id(name));
  const more = othersOf(names).map((others) => b.property("more", others));
  const frame = braces([b.property("site", AT), ...keyed(names.slice(0, IN_FRAME)), ...more]);
  const restore: js.Expression = { type: "AssignmentExpression", operator: "=", left: frame, right: GOT };
  const isResumed = b.and(b.assign(GOT, scope.callHelper("$enter", [])), restore);
  return b.logical(b.binary(room, ">=", b.literal(0)), "||", isResumed);
}

function wordsFor(variableCount: number, { mostHeld }: Liveness, isCalledThrough: boolean): number {
  const size = (FRAME_WORDS + variableCount + Math.max(mostHeld, 9)) * (isCalledThrough ? 2 : 1);
  return Math.ceil(size / WORDS_STEP) * WORDS_STEP;
}

function wholeCopyName({ module, fn }: FunctionScope): string {
  return module.uniqueName(module.selector((fn.method as ast.Method).signature), "whole");
}

export function makePausable(
  { parts, self, isCalledThrough, origin }: Pausable,
  scope: FunctionScope,
): b.FunctionParts {
  const { params } = parts;
  const statements = parts.body.at(-1)?.type === "ReturnStatement" ? parts.body : [...parts.body, b.returning()];
  const liveness = new Liveness(params, statements, scope);
  const rest = scope.hasShortCopy ? b.id(wholeCopyName(scope)) : self;
  const endings = findTailSites(statements, scope);
  const words = b.literal(0);
  const writer = new ReentryWriter(liveness, scope, (site) => {
    const givesNull = endings.get(site) === "null" ? [b.literal(true)] : [];
    return endings.has(site)
      ? b.returning(scope.callHelper("$pauseAtEnd", [rest, SITE, words, ...givesNull]))
      : leave();
  });
  const body = writer.list(statements).slice(0, -1);
  const slots = assignSlots([...liveness.locals.slice(0, params.length), ...writer.hoisted]);
  rebindClosures(writer.hoisted);
  const saved = slots.filter(({ isSaved }) => isSaved);
  // V8 gives each variable a register of its own, even those of blocks that cannot both run.
  const unhoistedCount = liveness.locals.length - params.length - writer.inGotCount - writer.hoisted.length;
  Object.assign(words, b.literal(wordsFor(slots.length + unhoistedCount, liveness, isCalledThrough)));

  const own = <Node extends js.Statement>(statement: Node): Node => b.located(statement, origin.unmapped());
  const room = b.member(scope.helper("$stack"), "room");
  const [take, giveBack] = [b.assign(room, words, "-="), own(b.statement(b.assign(room, words, "+=")))];
  const variables = slots.slice(params.length).map(({ name }): [js.Pattern] => [b.id(name)]);
  const labelled = (inner: js.Statement): js.Statement =>
    own({ type: "LabeledStatement", label: END, body: own(inner) });
  // A call that pauses only for depth keeps no more than it would on the stack.
  const maySuspend = scope.facts.maySuspend(scope.fn);
  const values = saved.map((slot) => (maySuspend ? slot.whileNeeded(liveness) : b.id(slot.name)));
  const usesThis = scope.fn.block === undefined && (liveness.usesThis || scope.usesSelfCopy);
  const kept = [...values.slice(0, IN_FRAME), ...othersOf(values)];
  const pause = scope.callHelper("$pause", [rest, usesThis ? b.THIS : b.literal(0), SITE, ...kept]);
  const whole = [
    own(b.declare("let", [[AT, b.literal(0)], [SITE, b.literal(0)], [GOT], ...variables])),
    labelled(b.ifElse(wayIn(take, saved, scope), body, [])),
    giveBack,
    own(b.returning(b.conditional(isPaused(GOT), pause, GOT))),
  ];
  if (rest.type !== "Identifier" || rest === self) return { params, body: whole };

  scope.home.functions.push(b.functionDeclaration(b.id(rest.name, origin), { params, body: whole }));
  const isCounted = new ShortCopyWriter(liveness, scope, []).makesCallsIn(statements);
  const short = new ShortCopyWriter(liveness, scope, isCounted ? [giveBack] : []).list(statements);
  const handOver = b.call(scope.helper("$handOver", origin.hidden()), [GOT, words, pause]);
  return {
    params,
    body: [
      own(b.declare("let", [[SITE, b.literal(0)], [GOT], ...variables])),
      labelled(isCounted ? b.ifElse(b.binary(take, ">=", b.literal(0)), short, []) : b.block(short)),
      ...(isCounted ? [giveBack] : []),
      b.located(b.returning(handOver), origin.hidden()),
    ],
  };
}
