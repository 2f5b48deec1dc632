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

const NO_LIMITS: Required<Limits> = { milliseconds: Infinity, depth: Infinity, bulkMegabytes: Infinity };

/** A limit that is misspelt would be none, so it is an error. */
export function readLimits(limits: Limits = {}): Required<Limits> {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(NO_LIMITS, name)) {
      throw new TypeError(`There is no limit '${name}'. There are: ${Object.keys(NO_LIMITS).join(", ")}.`);
    }
    if (typeof value !== "number" || !(value > 0)) throw new TypeError(`'limits.${name}' must be a number above 0.`);
  }
  return { ...NO_LIMITS, ...Object.fromEntries(given) };
}

/** What code must be compiled with. */
export function checksFor({ milliseconds, depth, bulkMegabytes }: Required<Limits>): Checks {
  return { checksTime: Math.min(milliseconds, bulkMegabytes) < Infinity, checksDepth: depth < Infinity };
}

export function applyLimits(realm: VmRealm, limits: Required<Limits>): void {
  const { milliseconds, depth, bulkMegabytes } = limits;
  addHelpers(checks);
  realm.maxDepth = depth;
  realm.maxCalls = Math.min(realm.maxCalls, depth * HEAP_CALLS_PER_CALL);
  if (!checksFor(limits).checksTime) return;

  timeLibrary();
  const clock = new Clock(milliseconds, bulkMegabytes, realm.interrupted);
  const { loadModule } = realm;
  realm.clock = clock;
  realm.loadModule = (name) => {
    const found = clock.without(() => loadModule?.(name));
    return found === findBuiltInModule(name) ? (TIMED_MODULES.get(name) ?? found) : found;
  };
}
