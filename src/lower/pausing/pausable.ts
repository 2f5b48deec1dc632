// Gives a function that may pause its one way in and its one way out. It works from ESTree to ESTree.
import type * as js from "estree";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";
import { Liveness } from "./liveness.js";
import { AT, END, ReentryWriter } from "./reentry.js";
import { GOT, isPaused } from "./sites.js";
import { assignSlots, rebindClosures, SITE, type Slot } from "./slots.js";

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

/** The same few keys for every function, since no minifier shortens a key. */
function keyed(slots: Slot[], valueFor: (slot: Slot) => js.Expression): js.Property[] {
  const keyAt = (index: number): string => "abcdefghijklmnopqrstuvwxyz"[index] ?? `_${index}`;
  return slots.map((slot, index) => b.property(keyAt(index), valueFor(slot)));
}

/** It serves as a literal too, which astring would otherwise print with a line for each property. */
function braces(properties: js.Property[]): js.ObjectPattern & js.Expression {
  return { type: "ObjectPattern", properties } as js.ObjectPattern & js.Expression;
}

/** The test of the stack also serves for coming back in: a driver makes it fail, and `$enter` then gives the frame. */
function wayIn(room: js.Expression, saved: Slot[], scope: FunctionScope): js.Expression {
  const values = braces(keyed(saved, ({ name }) => b.id(name)));
  const frame = braces([b.property("site", AT), ...(saved.length > 0 ? [b.property("saved", values)] : [])]);
  const restore: js.Expression = { type: "AssignmentExpression", operator: "=", left: frame, right: GOT };
  const isResumed = b.and(b.assign(GOT, scope.callHelper("$enter", [])), restore);
  return b.logical(b.binary(room, ">=", b.literal(0)), "||", isResumed);
}

export function makePausable(pausable: Pausable, scope: FunctionScope): b.FunctionParts {
  const { parts, self, isCalledThrough, origin } = pausable;
  const { params } = parts;
  const statements = parts.body.at(-1)?.type === "ReturnStatement" ? parts.body : [...parts.body, b.returning()];
  const liveness = new Liveness(params, statements, scope);
  const writer = new ReentryWriter(liveness, scope);
  const body = writer.list(statements).slice(0, -1);
  const slots = assignSlots([...liveness.locals.slice(0, params.length), ...writer.hoisted]);
  rebindClosures(writer.hoisted);
  const saved = slots.filter(({ isSaved }) => isSaved);

  // V8 gives each variable a register of its own, even those of blocks that cannot both run.
  const variableCount =
    liveness.locals.length - writer.inGotCount - writer.hoisted.length + slots.length - params.length;
  const size = (FRAME_WORDS + variableCount + Math.max(liveness.mostHeld, 7)) * (isCalledThrough ? 2 : 1);
  const words = b.literal(Math.ceil(size / WORDS_STEP) * WORDS_STEP);
  const room = b.member(scope.helper("$stack"), "room");
  // A call that pauses only for depth keeps no more than it would on the stack.
  const maySuspend = scope.facts.maySuspend(scope.fn);
  const values = braces(keyed(saved, (slot) => (maySuspend ? slot.whileNeeded(liveness) : b.id(slot.name))));
  const usesThis = scope.fn.block === undefined && (liveness.usesThis || scope.usesSelfCopy);
  const pause = scope.callHelper("$pause", [self, usesThis ? b.THIS : b.literal(0), SITE, values]);
  const variables = slots.slice(params.length).map(({ name }): [js.Pattern] => [b.id(name)]);
  const declaration = b.declare("let", [[AT, b.literal(0)], [SITE, b.literal(0)], [GOT], ...variables]);
  const mayStart = wayIn(b.assign(room, words, "-="), saved, scope);
  const own = <Node extends js.Statement>(statement: Node): Node => b.located(statement, origin.unmapped());
  return {
    params,
    body: [
      own(declaration),
      own({ type: "LabeledStatement", label: END, body: own(b.ifElse(mayStart, body, [])) }),
      own(b.statement(b.assign(room, words, "+="))),
      own(b.returning(b.conditional(isPaused(GOT), pause, GOT))),
    ],
  };
}
