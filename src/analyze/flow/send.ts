// Follows one send, and links it to each method that its receiver turns out to have.

import { NONE, plus } from "../../syntax/short-lists.js";
import type { Answer, LibraryMethod } from "../library-index.js";
import type { ClassInfo } from "../symbols.js";
import { ANY, CLASS, FIBER, FN, INSTANCE, LIBRARY, NUM, RANGE, type Types } from "../value-types.js";
import { type Flow, IDENTIFIED, type Identity, type Watcher } from "./flow.js";
import type { Call, Routine } from "./routine.js";
import type { Targets } from "./targets.js";

const FIBER_CALLS = new Set(["call()", "call(_)", "try()", "try(_)"]);
/** Where the runtime answers these, for JavaScript's values too, it gives a Bool and keeps neither operand. */
const TESTS = new Set(["==(_)", "!=(_)", "is(_)", "!"]);

export class Send implements Watcher {
  /** Set for the two sends of a `for`. There a range is only ever handed its own cursors. */
  isInLoop = false;
  private linked: readonly Routine[] = NONE;
  /** The methods of the library that have been handed the arguments. */
  private handedTo: readonly (LibraryMethod | undefined)[] = NONE;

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
    if (this.signature === "+(_)" || this.signature === "is(_)") solver.watch(this.args[0] as Flow, this);
    this.update();
  }

  update(): void {
    const { types, unknown, identities } = this.receiver;
    let inherited = types & ~(INSTANCE | CLASS);
    if (unknown & IDENTIFIED) inherited |= this.sendToUnknown(unknown);
    for (let index = 0; index < identities.length; index++) inherited |= this.sendTo(identities[index] as Identity);
    // A JavaScript value only ever comes as a part of anything at all.
    if (types === ANY) this.sendToJavaScript();
    if (this.mayTestByJavaScript) this.targets.solver.escape(this.receiver);
    if (this.isInLoop && inherited & RANGE && this.signature === "iteratorValue(_)") {
      this.targets.solver.add(this.result, NUM);
      inherited &= ~RANGE;
    }
    if (inherited !== 0) this.sendToLibrary(inherited);
  }

  /** A JavaScript class can decide what is an instance of it, and so gets the left operand of `is`. */
  private get mayTestByJavaScript(): boolean {
    return this.signature === "is(_)" && this.targets.javaScript !== undefined && this.args[0]?.types === ANY;
  }

  private get callsBlock(): boolean {
    return this.signature.startsWith("call(") && !this.signature.includes(":");
  }

  /** This and the next three give the types whose methods in the runtime may answer instead. */
  private sendTo(identity: Identity): Types {
    switch (identity.kind) {
      case "block":
        return this.callsBlock ? this.link(identity.routine) : 0;
      case "fiber":
        return FIBER_CALLS.has(this.signature) ? this.link(identity.routine) : 0;
      case "class": {
        const own = this.targets.staticMethod(identity.info, this.signature);
        return own === undefined ? CLASS : this.link(own);
      }
      case "instance":
        return this.sendToInstance(identity.info);
      case "family":
        return this.sendToFamily(identity.info);
      case "library":
        return 0;
    }
  }

  private sendToFamily(info: ClassInfo): Types {
    let inherited = this.sendToInstance(info);
    for (const subclass of this.targets.hierarchy.subclassesOf(info)) inherited |= this.sendToFamily(subclass);
    return inherited;
  }

  private sendToInstance(info: ClassInfo): Types {
    const found = this.targets.lookUp(info, this.signature);
    if (typeof found === "object") return this.link(found);
    if (found === "unknown") return this.sendToUnknown(INSTANCE);
    return found === "Object" ? INSTANCE : LIBRARY;
  }

  private sendToUnknown(types: Types): Types {
    const { targets, signature } = this;
    const { hierarchy } = targets;
    this.link(targets.stranger);
    if (types & CLASS) this.link(targets.anyMethod(signature, true));
    if (types & FN && this.callsBlock) this.link(targets.anyBlock(this.args.length));
    if (types & FIBER && FIBER_CALLS.has(signature)) this.link(targets.anyFiber);
    if (!(types & INSTANCE)) return types & CLASS;
    this.link(targets.anyMethod(signature, false));
    // A superclass that is not known may be JavaScript's.
    if (!hierarchy.isComplete) this.sendToJavaScript();
    return (types & (CLASS | INSTANCE)) | (hierarchy.inheritsFromLibrary ? LIBRARY : 0);
  }

  private sendToJavaScript(): void {
    const { targets, signature } = this;
    if (targets.javaScript === undefined) return;
    if (TESTS.has(signature)) {
      if (signature !== "!") this.link(targets.javaScriptTest);
      return;
    }
    // Only a BigInt has other operators of its own. An array borrows a list's.
    if (!/^[a-z[]/i.test(signature) && !targets.hasBigInts) return;
    this.link(targets.javaScript);
    targets.solver.escape(this.receiver);
    // It may be an async iterable.
    if (this.isInLoop && signature === "iterate(_)") this.link(targets.wait);
  }

  private sendToLibrary(types: Types): void {
    const { targets, signature, args } = this;
    const firstArgument = args.length === 0 ? ANY : (args[0] as Flow).types;
    const answers = targets.answersTo(signature, types);
    let unanswered = types;
    for (let index = 0; index < answers.length; index++) {
      const { receivers, argument, result, method } = answers[index] as Answer;
      // That bit stands for many classes, of which only some answer.
      unanswered &= ~receivers | LIBRARY;
      if (!(receivers & types && argument & (argument === ANY ? ANY : firstArgument))) continue;
      targets.solver.add(this.result, result);
      if (result === FIBER) targets.allowAnyFiber();
      if (TESTS.has(signature)) continue;
      // Sequence's methods send to their receiver, and `type` and `supertype` lead on from it.
      if (receivers & types & (LIBRARY | INSTANCE | CLASS) && (method || result & CLASS))
        targets.solver.escape(this.receiver);
      this.handOver(method);
      if (method !== undefined) this.link(targets.libraryMethod(method, receivers & types));
    }
    if (unanswered !== 0) targets.missed.add(signature);
    if (types & (LIBRARY | FIBER)) this.link(targets.nativeEffect(signature));
  }

  private handOver(method: LibraryMethod | undefined): void {
    const { targets, args } = this;
    if (args.length === 0 || this.handedTo.includes(method)) return;
    this.handedTo = plus(this.handedTo, method);
    const onlyCalled = method?.sends.find(([, , to]) => typeof to === "number")?.[2];
    if (method !== undefined && onlyCalled !== undefined) this.link(targets.library.callerOfArgument(method, args));
    for (let index = 0; index < args.length; index++)
      if (index !== onlyCalled) targets.solver.escape(args[index] as Flow);
  }

  private link(callee: Routine | undefined): 0 {
    const { call, args, targets } = this;
    if (callee === undefined || this.linked.includes(callee)) return 0;
    this.linked = plus(this.linked, callee);
    call.mayRun(callee);
    const keepsNothing = callee.kind === "library" || callee === targets.javaScriptTest;
    targets.link(call.caller, callee, keepsNothing ? NONE : args, this.result);
    return 0;
  }
}
