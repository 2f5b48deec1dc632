// All that is known of a program as a whole. It is computed once, and code generation only asks.
import type * as ast from "../syntax/ast.js";
import { analyzeFlows, type FlowInput } from "./flow/analysis.js";
import type { Findings } from "./flow/findings.js";
import type { Routine } from "./flow/routine.js";
import { Handling, Pauses } from "./pauses.js";
import type { FunctionInfo, Site } from "./symbols.js";
import { ANY, INSTANCE, LIST, NULL, type Types, typesOfSource } from "./value-types.js";

const MAX_SITES_IF_SMALL = 400;

export class Facts {
  private readonly findings: Findings;
  private readonly pauses: Pauses;
  private readonly tracksTypes: boolean;

  /** `alone` is a method, or the body, of the one module in the input, which must be open. Nothing else is analysed. */
  constructor(input: FlowInput, alone?: FunctionInfo) {
    this.tracksTypes = input.tracksTypes;
    this.findings = analyzeFlows(input, alone);
    this.pauses = new Pauses(this.findings, input.isOpen, !input.isLibrary);
  }

  /** Whether the program may wait for the event loop, by what it imports. */
  get waits(): boolean {
    return this.pauses.waits;
  }

  /** Whether it may spend long in little code. Only then does more inlining repay the time that V8 takes over it. */
  get isSmallAndHot(): boolean {
    return (this.findings.hasLoops || this.pauses.hasRecursion) && this.findings.calls.size <= MAX_SITES_IF_SMALL;
  }

  /** Whether any class outside the runtime may define a signature. */
  mayDefine(signature: string): boolean {
    return this.findings.targets.defines(signature);
  }

  /** Whether a signature may be sent to a value that does not implement it. */
  mayMiss(signature: string): boolean {
    const { alone, missed } = this.findings.targets;
    return alone !== undefined || missed.has(signature);
  }

  typesOf(node: ast.Expression): Types {
    if (!this.tracksTypes) return ANY;
    return node.type === "Literal" ? typesOfSource(node) : this.findings.values.get(node)?.types || ANY;
  }

  resultOf(fn: FunctionInfo): Types {
    return this.routineOf(fn)?.result.types ?? 0;
  }

  handlingOf(site: Site): Handling {
    const call = this.findings.calls.get(site);
    return call === undefined ? Handling.None : this.pauses.handlingOf(call);
  }

  /** Whether a send may reach a method that is not the runtime's. */
  mayReachProgram(site: Site): boolean {
    const isProgram = ({ kind, callees }: Routine): boolean =>
      kind === "choice" ? callees.length > 0 : kind !== "library";
    return this.findings.calls.get(site)?.callees.some(isProgram) ?? false;
  }

  /** Whether a JavaScript value may answer a send, if the program has any. */
  mayReachJavaScript(site: ast.Send | ast.For): boolean {
    const { calls, targets } = this.findings;
    if (targets.javaScript !== undefined) return calls.get(site)?.callees.includes(targets.javaScript) ?? false;
    const types = this.typesOf(site.type === "For" ? site.sequence : site.receiver);
    return (
      types === ANY || ((types & INSTANCE) !== 0 && (targets.alone !== undefined || targets.hierarchy.hasUnknownRoots))
    );
  }

  /** Whether List has a method that not every class has. */
  isListMethod(signature: string): boolean {
    return this.findings.targets
      .answersTo(signature, LIST)
      .some(({ receivers }) => (receivers & (LIST | NULL)) === LIST);
  }

  mayRun(fn: FunctionInfo): boolean {
    return this.routineOf(fn)?.isReached ?? false;
  }

  /** Whether it may run anything but native methods. */
  makesCalls(fn: FunctionInfo): boolean {
    return (this.routineOf(fn)?.callees.length ?? 0) > 0;
  }

  maySuspend(fn: FunctionInfo): boolean {
    const routine = this.routineOf(fn);
    return routine !== undefined && this.pauses.maySuspend(routine);
  }

  mayPause(fn: FunctionInfo): boolean {
    const routine = this.routineOf(fn);
    return routine !== undefined && this.pauses.mayPause(routine);
  }

  /** Whether it is the body of a fiber, and itself yields or transfers in a loop. */
  yieldsInLoop(fn: FunctionInfo): boolean {
    const routine = this.routineOf(fn);
    return routine?.isFiberBody === true && routine.switchesInLoop && this.pauses.maySuspend(routine);
  }

  abortsByReturning(fn: FunctionInfo): boolean {
    const routine = this.routineOf(fn);
    return routine !== undefined && this.pauses.abortsByReturning(routine);
  }

  private routineOf(fn: FunctionInfo): Routine | undefined {
    return this.findings.targets.functions.get(fn);
  }
}
