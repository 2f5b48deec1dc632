// Decides what each site must do about a call that gives the pause marker in place of a value.
import { MODULES_ON_STACK } from "../../runtime/core/limits.js";
import { isOperator } from "../syntax/signature.js";
import type { Findings } from "./flow/findings.js";
import type { Call, Routine } from "./flow/routine.js";
import { findRecursion, isModuleBody } from "./recursion.js";

export enum Handling {
  /** The call always gives a value. */
  None,
  /** It may pause for depth, in a recursion that the caller is no part of. The caller has it finished there. */
  Finish,
  /** It may abort by returning, and the caller then returns too. */
  PassAbort,
  FinishOrPassAbort,
  /** The caller pauses too. */
  Pause,
}

/** The seeds, and all that `next` leads to from them through routines that are accepted. */
function closure(seeds: Routine[], next: "callers" | "callees", accepts: (routine: Routine) => boolean): Set<Routine> {
  const found = new Set(seeds);
  found.forEach((routine) => {
    const others = routine[next];
    for (let index = 0; index < others.length; index++) {
      const other = others[index] as Routine;
      if (!found.has(other) && accepts(other)) found.add(other);
    }
  });
  return found;
}

/** Operators and accessors are small and hot, and seldom abort, so they are spared the tests. */
function canPassAborts(routine: Routine): boolean {
  const { fn, kind } = routine;
  if (fn === undefined) return kind !== "fiber";
  if (fn.block !== undefined || fn.method === undefined) return fn.block !== undefined;
  const { signature } = fn.method;
  return signature.kind === "method" && !isOperator(signature);
}

export class Pauses {
  /** Whether the program may wait for the event loop. */
  readonly waits: boolean;
  private readonly suspending: Set<Routine>;
  private readonly cycles: ReadonlyMap<Routine, number>;
  /** The routines that may pause for depth. */
  private readonly deep: Set<Routine>;
  private readonly inFibers: Set<Routine> | undefined;
  private readonly aborting: Set<Routine>;

  constructor({ targets, variables, repeatsTries }: Findings, isOpen: boolean, abortsByReturning: boolean) {
    const { reached } = targets;
    const ofKind = (...kinds: Routine["kind"][]): Routine[] => reached.filter(({ kind }) => kinds.includes(kind));
    const fibers = ofKind("fiber").filter(({ callees }) => callees.length > 0);
    this.waits = ofKind("wait").length > 0;
    // After a transfer or a wait, control may not come back the way that it left.
    const hasTransfers = isOpen || this.waits || ofKind("transfer").length > 0;
    const sources = [...ofKind("yield", "transfer", "wait", "outside"), ...(hasTransfers ? fibers : [])];
    // A long chain of imports would fill the stack, so in a program of many modules each import may pause.
    const bodies = reached.filter(isModuleBody);
    if (bodies.length > MODULES_ON_STACK) sources.push(...bodies);
    this.suspending = closure(sources, "callers", ({ kind }) => kind !== "fiber");

    this.cycles = findRecursion(reached, variables.keys());
    const recursive = ofKind("function").filter((routine) => this.cycles.has(routine));
    this.deep = closure(
      [...recursive, ...ofKind("library", "stranger"), ...fibers],
      "callers",
      ({ kind }) => kind === "choice",
    );

    this.inFibers = isOpen ? undefined : closure(fibers, "callees", () => true);
    const aborts = abortsByReturning && repeatsTries ? reached.filter(({ hasAbort }) => hasAbort) : [];
    const passesAborts = (routine: Routine): boolean => this.passesAborts(routine);
    this.aborting = closure(aborts.filter(passesAborts), "callers", (routine) =>
      routine.kind === "function" ? passesAborts(routine) : routine.kind !== "fiber",
    );
  }

  get hasRecursion(): boolean {
    return this.cycles.size > 0;
  }

  maySuspend(routine: Routine): boolean {
    return this.suspending.has(routine);
  }

  mayPause(routine: Routine): boolean {
    return this.cycles.has(routine) || this.suspending.has(routine);
  }

  abortsByReturning(routine: Routine): boolean {
    return this.aborting.has(routine);
  }

  handlingOf({ caller, callees }: Call): Handling {
    if (callees.length === 0) return Handling.None;
    const cycle = this.cycles.get(caller);
    let isDeep = false;
    let mayAbort = false;
    for (const callee of callees) {
      if (this.suspending.has(callee) || (cycle !== undefined && this.cycles.get(callee) === cycle))
        return Handling.Pause;
      isDeep ||= this.deep.has(callee);
      mayAbort ||= this.aborting.has(callee);
    }
    if (mayAbort && this.aborting.has(caller)) return isDeep ? Handling.FinishOrPassAbort : Handling.PassAbort;
    return isDeep || mayAbort ? Handling.Finish : Handling.None;
  }

  /** An abort only returns if a `try` will catch it, so code outside every fiber is spared the tests. */
  private passesAborts(routine: Routine): boolean {
    return canPassAborts(routine) && (this.inFibers?.has(routine) ?? true);
  }
}
