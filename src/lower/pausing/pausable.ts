// Gives a function that may pause its one way in and its one way out. It works from ESTree to ESTree.
import type * as js from "estree";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";
import { ShortCopyWriter } from "./expected-numbers.js";
import { Liveness } from "./liveness.js";
import { AT, END, leave, ReentryWriter } from "./reentry.js";
import { GOT, isPaused, PAUSED } from "./sites.js";
import { assignSlots, rebindClosures, SITE, type Slot } from "./slots.js";
import { type Ending, findTailSites } from "./tail-sites.js";

/** The words of stack that a call takes besides its variables and arguments, in V8's interpreter. */
const FRAME_WORDS = 13;
/** What the call of `$pause` takes for its arguments. */
const PAUSE_WORDS = 9;
/** Optimised code may keep a number in several forms during a call, and its frame is then the larger. */
const WORDS_PER_SAVED = 3;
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

class PausableWriter {
  private readonly statements: js.Statement[];
  private readonly liveness: Liveness;
  /** The function that is entered again. With a short copy in the method's place, it stands apart. */
  readonly rest: js.Expression;
  /** What a call takes of the stack. It is known only once the body has been written. */
  private readonly words = b.literal(0);
  private slots: Slot[] = [];

  constructor(
    private readonly pausable: Pausable,
    private readonly scope: FunctionScope,
  ) {
    const { params, body } = pausable.parts;
    const { module, fn } = scope;
    this.statements = body.at(-1)?.type === "ReturnStatement" ? body : [...body, b.returning()];
    this.liveness = new Liveness(params, this.statements, scope);
    const method = scope.hasShortCopy ? fn.method : undefined;
    this.rest = method ? b.id(module.uniqueName(module.selector(method.signature), "whole")) : pausable.self;
  }

  whole(): js.Statement[] {
    const body = this.enterableBody();
    return [
      this.declare([AT, SITE]),
      this.labelled(b.ifElse(wayIn(this.count("-="), this.saved, this.scope), body, [])),
      this.giveBack(),
      this.own(b.returning(b.conditional(isPaused(GOT), this.pause(), GOT))),
    ];
  }

  /** It shares the variables of the whole copy, which must be written first. */
  short(): js.Statement[] {
    const { liveness, scope, statements, pausable } = this;
    const isCounted = new ShortCopyWriter(liveness, scope, []).makesCallsIn(statements);
    const giveBack = isCounted ? [this.giveBack()] : [];
    const body = new ShortCopyWriter(liveness, scope, giveBack).list(statements);
    const handOver = scope.callHelper("$handOver", [GOT, this.words, this.pause()], pausable.origin.hidden());
    return [
      this.declare([SITE]),
      this.labelled(isCounted ? b.ifElse(b.binary(this.count("-="), ">=", b.literal(0)), body, []) : b.block(body)),
      ...giveBack,
      b.located(b.returning(handOver), pausable.origin.hidden()),
    ];
  }

  private get saved(): Slot[] {
    return this.slots.filter(({ isSaved }) => isSaved);
  }

  private enterableBody(): js.Statement[] {
    const { liveness, scope, statements } = this;
    const endings = findTailSites(statements, scope);
    const writer = new ReentryWriter(liveness, scope, (site) => this.exitFor(endings.get(site)));
    // The last statement only leaves the body.
    const body = writer.list(statements).slice(0, -1);
    const { length } = this.pausable.parts.params;
    this.slots = assignSlots([...liveness.locals.slice(0, length), ...writer.hoisted]);
    rebindClosures(writer.hoisted);
    this.setSize(this.slots.length + liveness.locals.length - length - writer.inGotCount - writer.hoisted.length);
    return body;
  }

  /** V8 gives each variable a register of its own, even those of blocks that cannot both run. */
  private setSize(variableCount: number): void {
    const size = FRAME_WORDS + variableCount + Math.max(this.liveness.mostHeld, PAUSE_WORDS);
    const optimised = FRAME_WORDS + WORDS_PER_SAVED * this.saved.length;
    const total = Math.max(this.pausable.isCalledThrough ? 2 * size : size, optimised);
    Object.assign(this.words, b.literal(Math.ceil(total / WORDS_STEP) * WORDS_STEP));
  }

  private exitFor(ending: Ending | undefined): js.Statement {
    if (ending === undefined) return leave();
    // Its frame would serve only for a trace.
    if (!this.scope.input.isTraced)
      return ending === "null" ? leave() : b.returning(b.sequence(this.count("+="), PAUSED));
    const givesNull = ending === "null" ? [b.literal(true)] : [];
    return b.returning(this.scope.callHelper("$pauseAtEnd", [this.rest, SITE, this.words, ...givesNull]));
  }

  private pause(): js.Expression {
    const { liveness, scope } = this;
    // A call that pauses only for depth keeps no more than it would on the stack.
    const maySuspend = scope.facts.maySuspend(scope.fn);
    const values = this.saved.map((slot) => (maySuspend ? slot.whileNeeded(liveness) : b.id(slot.name)));
    const usesThis = scope.fn.block === undefined && (liveness.usesThis || scope.usesSelfCopy);
    const self = usesThis ? b.THIS : b.literal(0);
    return scope.callHelper("$pause", [this.rest, self, SITE, ...values.slice(0, IN_FRAME), ...othersOf(values)]);
  }

  private declare(counters: js.Identifier[]): js.Statement {
    const variables = this.slots.slice(this.pausable.parts.params.length).map(({ name }): [js.Pattern] => [b.id(name)]);
    const zeros = counters.map((counter): [js.Pattern, js.Expression] => [counter, b.literal(0)]);
    return this.own(b.declare("let", [...zeros, [GOT], ...variables]));
  }

  private count(operator: "-=" | "+="): js.Expression {
    return b.assign(b.member(this.scope.helper("$stack"), "room"), this.words, operator);
  }

  private giveBack(): js.Statement {
    return this.own(b.statement(this.count("+=")));
  }

  private labelled(body: js.Statement): js.Statement {
    return this.own({ type: "LabeledStatement", label: END, body: this.own(body) });
  }

  /** A debugger steps past it. */
  private own(statement: js.Statement): js.Statement {
    return b.located(statement, this.pausable.origin.unmapped());
  }
}

export function makePausable(pausable: Pausable, scope: FunctionScope): b.FunctionParts {
  const writer = new PausableWriter(pausable, scope);
  const whole = { params: pausable.parts.params, body: writer.whole() };
  if (!scope.hasShortCopy) return whole;
  scope.home.functions.push(
    b.functionDeclaration(b.located({ ...(writer.rest as js.Identifier) }, pausable.origin), whole),
  );
  return { params: whole.params, body: writer.short() };
}
