import * as checks from "../../../runtime/limits/checks.js";
import { Clock } from "../../../runtime/limits/clock.js";
import { TIMED_MODULES, timeLibrary } from "../../../runtime/limits/library.js";
import { findBuiltInModule } from "../../../runtime/modules/built-in.js";
import type { Checks } from "../../lower/context.js";
import { addHelpers } from "../../program/evaluate.js";
import type { Limits } from "./options.js";
import type { VmRealm } from "./vm-realm.js";

/** Recursion within the core library, as in printing a list that holds itself, is only counted on the heap. */
const HEAP_CALLS_PER_CALL = 16;

/** The checks that code must be compiled with. A limit that is misspelt would be none, so it is an error. */
export function checksFor(limits: Limits): Checks {
  for (const [name, value] of Object.entries(limits)) {
    if (name !== "milliseconds" && name !== "depth") {
      throw new TypeError(`There is no limit '${name}'. The limits are 'milliseconds' and 'depth'.`);
    }
    if (value !== undefined && !(typeof value === "number" && value > 0)) {
      throw new TypeError(`'limits.${name}' must be a number above 0.`);
    }
  }
  return { checksTime: Number.isFinite(limits.milliseconds), checksDepth: Number.isFinite(limits.depth) };
}

export function applyLimits(realm: VmRealm, { milliseconds = Infinity, depth = Infinity }: Limits): void {
  addHelpers(checks);
  realm.maxDepth = depth;
  realm.maxCalls = Math.min(realm.maxCalls, depth * HEAP_CALLS_PER_CALL);
  if (milliseconds === Infinity) return;

  timeLibrary();
  const clock = new Clock(milliseconds, realm.interrupted);
  const { loadModule } = realm;
  realm.clock = clock;
  realm.loadModule = (name) => {
    const found = clock.without(() => loadModule?.(name));
    return found === findBuiltInModule(name) ? (TIMED_MODULES.get(name) ?? found) : found;
  };
}
