// Calls from Wren into JavaScript.
import type { Value } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { Abort, abort, Halt } from "../fibers/abort.js";
import { andThen } from "../fibers/capture.js";
import { type Result, running } from "../fibers/state.js";
import { abortForUrgentWait, canWait, wait } from "../fibers/waiting.js";
import { failures } from "../program/wren-error.js";
import { toWren } from "./convert.js";

/** What a fiber aborts with when JavaScript throws. It is never null, which would be no abort. */
function abortValueFor(thrown: unknown, prefix: string): Value {
  if (!(thrown instanceof Error)) return toWren(thrown, running.realm) ?? "JavaScript threw null.";
  if (thrown instanceof RangeError && /call stack/.test(thrown.message)) return "Stack overflow.";
  return failures.get(thrown)?.value ?? encodeText(prefix + thrown.message);
}

/** The calls of JavaScript's own in an error's stack. The one just above `callIntoJs` or `callForeign` is the runtime's. */
function originOf(error: Error): string {
  const calls = `${error.stack}`.split("\n").filter((line) => /^\s+at /.test(line));
  const end = calls.findIndex(
    (line, index) => /sendToJs/.test(line) || /callIntoJs|callForeign/.test(`${calls[index + 1]}`),
  );
  const own = (end < 0 ? calls : calls.slice(0, end)).filter((line) => !line.includes("node:internal"));
  return `${[`Caused by ${error.name}: ${error.message}`, ...own].join("\n")}\n`;
}

/** Aborts the fiber for what JavaScript has thrown, which stays the cause of the abort. */
export function abortForThrown(thrown: unknown, prefix = ""): never {
  WITH_Halt: if (thrown instanceof Halt) throw thrown;
  if (thrown instanceof Abort) throw thrown;
  try {
    abort(abortValueFor(thrown, prefix));
  } catch (error) {
    if (error instanceof Abort) error.cause = thrown;
    if (error instanceof Abort && error.callSites !== undefined) {
      const inner = failures.get(thrown as object);
      const origin = inner ? inner.origin : thrown instanceof Error ? encodeText(originOf(thrown)) : "";
      Object.assign(error, { origin });
    }
    throw error;
  }
}

/** The name of this method survives minifying. */
const boundary = { callIntoJs: <Outcome>(action: () => Outcome): Outcome => action() };

/** Runs JavaScript. What it throws aborts the fiber. */
export function attempt<Outcome>(action: () => Outcome): Outcome {
  try {
    return boundary.callIntoJs(action);
  } catch (thrown) {
    abortForThrown(thrown);
  }
}

/** Pauses the fiber until what `start` gives has settled. It is not called if the fiber cannot wait. */
export function awaitPromise<Settled>(start: () => Settled, convert: (result: Awaited<Settled>) => Value): Result {
  if (!canWait()) abortForUrgentWait();
  const promise = Promise.resolve(start());
  let outcome: () => Value = () => undefined;
  const paused = wait((waiter) => {
    promise.then(
      (result) => {
        outcome = () => convert(result);
        waiter.resume();
      },
      (thrown) => {
        outcome = () => abortForThrown(thrown);
        waiter.resume();
      },
    );
  });
  return andThen(paused, () => outcome());
}
