// Follows one send, and links it to each method that its receiver turns out to have.
import type { Answer } from "../library-index.js";
import type { ClassInfo } from "../symbols.js";
import { ANY, CLASS, FIBER, FN, INSTANCE, LIBRARY, NUM, RANGE, type Types } from "../value-types.js";
import { type Flow, IDENTIFIED, type Watcher } from "./flow.js";
import type { Call, Routine } from "./routine.js";
import { NONE, plus } from "./short-lists.js";
import type { Targets } from "./targets.js";

const FIBER_CALLS = new Set(["call()", "call(_)", "try()", "try(_)"]);

export class Send implements Watcher {
  /** Set for the `iteratorValue` of a loop, where a range is only ever handed its own cursors. */
  isInLoop = false;
  private hasLostArguments = false;
  private linked: readonly Routine[] = NONE;

  constructor(
    private readonly targets: Targets,
    private readonly call: Call,
    private readonly signature: string,
    private readonly receiver: Flow,
    private readonly args: readonly Flow[],
    private readonly result: Flow,
  ) {}

  start(): void {
    const { solver } = this.targets;
    solver.watch(this.receiver, this);
    if (this.signature === "+(_)") solver.watch(this.args[0] as Flow, this);
    this.update();
  }

  update(): void {
    const { types } = this.receiver;
    let inherited = types & IDENTIFIED ? this.sendToIdentified(types) : types;
    if (this.isInLoop && inherited & RANGE) {
      this.targets.solver.add(this.result, NUM);
      inherited &= ~RANGE;
    }
    if (inherited !== 0) this.sendToLibrary(inherited);
  }

  /** Starts the search in a class, or everywhere. Gives the types whose methods in the runtime may answer instead. */
  sendToInstance(info: ClassInfo | undefined): Types {
    const { targets, signature } = this;
    const found = info === undefined ? "unknown" : targets.lookUp(info, signature);
    if (typeof found === "object") return this.link(found);
    if (found !== "unknown") return found === "Object" ? INSTANCE : LIBRARY;
    this.link(targets.anyMethod(signature, false));
    this.link(targets.stranger);
    return targets.hierarchy.inheritsFromLibrary ? INSTANCE | LIBRARY : INSTANCE;
  }

  private sendToIdentified(types: Types): Types {
    const { targets, signature } = this;
    const { identity } = this.receiver;
    let inherited = types & ~(INSTANCE | CLASS);
    if (!identity) this.link(targets.stranger);
    if (types & INSTANCE) inherited |= this.sendToInstance(identity?.kind === "instance" ? identity.info : undefined);
    if (types & CLASS) {
      const own = identity?.kind === "class" ? targets.staticMethod(identity.info, signature) : undefined;
      this.link(identity ? own : targets.anyMethod(signature, true));
      if (own === undefined) inherited |= CLASS;
    }
    if (types & FN && signature.startsWith("call(") && !signature.includes(":")) {
      this.link(identity?.kind === "block" ? identity.routine : targets.anyBlock(this.args.length));
    }
    if (types & FIBER && FIBER_CALLS.has(signature)) {
      this.link(identity?.kind === "fiber" ? identity.routine : targets.anyFiber);
    }
    return inherited;
  }

  private sendToLibrary(types: Types): void {
    const { targets, signature, args } = this;
    const firstArgument = args.length === 0 ? ANY : (args[0] as Flow).types;
    const answers = targets.answersTo(signature, types);
    for (let index = 0; index < answers.length; index++) {
      const answer = answers[index] as Answer;
      if (!(answer.receivers & types && answer.argument & (answer.argument === ANY ? ANY : firstArgument))) continue;
      targets.solver.add(this.result, answer.result);
      if (answer.result === FIBER) targets.allowAnyFiber();
      this.loseArguments();
      if (answer.method !== undefined) this.link(targets.libraryMethod(answer.method));
    }
    if (types & (LIBRARY | FIBER)) this.link(targets.nativeEffect(signature));
  }

  private loseArguments(): void {
    if (this.hasLostArguments) return;
    this.hasLostArguments = true;
    for (let index = 0; index < this.args.length; index++) this.targets.solver.escape(this.args[index] as Flow);
  }

  private link(callee: Routine | undefined): 0 {
    const { call, args, targets } = this;
    if (callee === undefined || this.linked.includes(callee)) return 0;
    this.linked = plus(this.linked, callee);
    call.mayRun(callee);
    targets.link(call.caller, callee, args, this.result);
    return 0;
  }
}
