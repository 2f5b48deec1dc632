import type { Diagnostic } from "../../src/diagnostics/diagnostic.js";
import type { Value } from "../core/object.js";
import { decodeText } from "../core/utf8.js";
import { Halt } from "../fibers/abort.js";
import { inV8Form } from "../trace/call-sites.js";
import { Failure } from "../trace/failure.js";
import type { WrenFrame } from "../trace/frames.js";
import { stackLinesOf } from "../trace/stack.js";
import type { Realm } from "./realm.js";

export type Limit = "milliseconds" | "depth" | "bulkMegabytes";

/** What JavaScript catches when Wren code aborts. */
export class WrenError extends Error {
  /** Each built program has its own copy of this class, and `instanceof` should accept them all. */
  static override [Symbol.hasInstance](candidate: unknown): boolean {
    return candidate instanceof Error && candidate.name === "WrenError";
  }

  override readonly name = "WrenError";
  /** From the API: what the writer may have meant. It may have several lines. */
  declare readonly hint?: string;
  /** From the API: the errors of the module, if an import did not compile. */
  declare readonly diagnostics?: Diagnostic[];
  /** From a VM: the limit that the script ran into. */
  declare readonly limit?: Limit;

  constructor(
    message: string,
    /** What the fiber aborted with, converted for JavaScript. */
    readonly value: unknown,
    /** The Wren calls that were in progress, the innermost first. */
    readonly wrenStack: WrenFrame[],
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** What is behind each WrenError, so that one thrown on through foreign code aborts with its value again. */
export const failures = new WeakMap<object, Failure>();

/** What to throw at the JavaScript that called into a realm. */
export function toHostError(thrown: unknown, realm: Realm, convert?: (value: Value, realm: Realm) => unknown): unknown {
  WITH_Halt: if (thrown instanceof Halt) realm.host.exit?.(thrown.exitCode);
  if (!(thrown instanceof Failure)) return thrown;
  const { value, frames, abort } = thrown;
  const message = (typeof value === "string" ? undefined : thrown.hint) ?? decodeText(thrown.message);
  const converted = typeof value === "string" ? message : (convert?.(value, realm) ?? value);
  const error = new WrenError(message, converted, frames, abort);
  const hostLines = inV8Form(error.stack)
    .split("\n")
    .filter((line) => /^\s+at /.test(line));
  const wrenLines = stackLinesOf(abort.callSites ?? [], realm.frameTables);
  error.stack = [`WrenError: ${message}`, ...wrenLines, ...hostLines].join("\n");
  UNLINKED: realm.explain?.(error, thrown);
  WITH_toWren: failures.set(error, thrown);
  return error;
}
