import type { AnalyzedModule } from "./analyzed-module.js";
import { Level } from "./call-graph.js";
import { isSelfContained, type Suspension } from "./suspension.js";
import type { FunctionInfo, Site } from "./symbols.js";

/** How a function is compiled: as plain JavaScript, as a generator, or as both. */
export type Form = "direct" | "twin" | "both";

/**
 * A function in both forms holds two copies of each function in it. So only this many levels
 * get both, counted from the inside, and those further out run their twin as their direct form.
 */
const MAX_DOUBLINGS = 3;

export interface TwinOptions {
  /** Whether unknown code may join the program, so that any send may suspend. */
  isOpen: boolean;
  /** Whether the module's body only ever runs in the root fiber. */
  isRootOnly: boolean;
}

/** Decides which functions of a module get a generator twin, and which sites in a twin look for one. */
export class Twins {
  private readonly forms = new Map<FunctionInfo, Form>();

  constructor(
    private readonly module: AnalyzedModule,
    private readonly suspension: Suspension,
    private readonly options: TwinOptions,
  ) {
    this.plan(module.symbols.root);
  }

  formOf(fn: FunctionInfo): Form {
    return this.forms.get(fn) ?? "direct";
  }

  levelOfFunction(fn: FunctionInfo): Level {
    const { isOpen, isRootOnly } = this.options;
    if (fn.parent === undefined) {
      // A module's body is hot and has one form, so even in an open program it goes by what is known.
      const suspends = this.suspension.levelOfFunction(fn) === Level.Suspends;
      return suspends && (!isRootOnly || this.suspension.waits) ? Level.Suspends : Level.Stays;
    }
    if (!isOpen) return this.suspension.levelOfFunction(fn);
    return fn.sites.every((site) => isSelfContained(site, this.module)) ? Level.Stays : Level.Suspends;
  }

  levelOfSite(site: Site): Level {
    if (!this.options.isOpen) return this.suspension.levelOfSite(site, this.module);
    return isSelfContained(site, this.module) ? Level.Stays : Level.Suspends;
  }

  /** Gives the number of levels, in and including the function, that have both forms. */
  private plan(fn: FunctionInfo): number {
    const doublings = fn.children.reduce((most, child) => Math.max(most, this.plan(child)), 0);
    const level = this.levelOfFunction(fn);
    if (level === Level.Stays) return doublings;
    const isFiberBody = fn.block !== undefined && this.module.callables.fiberBodies.has(fn.block);
    const isTwinOnly = fn.parent === undefined || (isFiberBody && level === Level.Suspends);
    const form = isTwinOnly || doublings >= MAX_DOUBLINGS ? "twin" : "both";
    this.forms.set(fn, form);
    return form === "both" ? doublings + 1 : doublings;
  }
}
