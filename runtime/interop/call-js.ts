// Calls from Wren into JavaScript.
import type { Value } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { abort, Halt } from "../fibers/abort.js";
import { andThen } from "../fibers/capture.js";
import { type Result, running } from "../fibers/state.js";
import { abortForUrgentWait, canWait, wait } from "../fibers/waiting.js";
import type { Realm } from "../program/realm.js";
import { failures } from "../program/wren-error.js";
import { toJs, toWren } from "./convert.js";

export type JsAction = (args: unknown[]) => unknown;

/** What a fiber aborts with when JavaScript throws. It is never null, which would be no abort. */
function abortValueFor(thrown: unknown, realm: Realm): Value {
  if (!(thrown instanceof Error)) return toWren(thrown, realm) ?? "JavaScript threw null.";
  if (thrown instanceof RangeError && /call stack/.test(thrown.message)) return "Stack overflow.";
  return failures.get(thrown)?.value ?? encodeText(thrown.message);
}

/** Runs an action with converted arguments, and gives its result as it is. */
export function invokeJs(values: Value[], action: JsAction, isForeign: boolean): unknown {
  const { realm } = running;
  const args = values.map((value) => toJs(value, realm, isForeign));
  // JavaScript may print too.
  realm.host.flush();
  try {
    return action(args);
  } catch (thrown) {
    if (thrown instanceof Halt) throw thrown;
    abort(abortValueFor(thrown, realm));
  }
}

export function callJs(values: Value[], action: JsAction, isForeign = false): Value {
  return toWren(invokeJs(values, action, isForeign), running.realm);
}

/** A call to an `async` method, which pauses the fiber until the promise settles. */
export function awaitJs(values: Value[], action: JsAction): Result {
  if (!canWait()) abortForUrgentWait();
  const { realm } = running;
  const promise = Promise.resolve(invokeJs(values, action, true));
  let outcome: () => Value = () => undefined;
  const paused = wait((resume) => {
    promise.then(
      (result) => {
        outcome = () => toWren(result, realm);
        resume();
      },
      (thrown) => {
        outcome = () => abort(abortValueFor(thrown, realm));
        resume();
      },
    );
  });
  return andThen(paused, () => outcome());
}
