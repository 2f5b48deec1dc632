// Calls from JavaScript into Wren.
import { sendOrPause } from "../core/methods.js";
import type { Value, WrenObject } from "../core/object.js";
import { andThen } from "../fibers/capture.js";
import type { Result } from "../fibers/state.js";
import type { Realm } from "../program/realm.js";
import { toHostError, WrenError } from "../program/wren-error.js";
import { Failure } from "../trace/failure.js";
import { type Dialect, toJs, toWren } from "./convert.js";

function stuckError(): WrenError {
  const message = "The call from JavaScript was suspended, and nothing is left to resume it.";
  return new WrenError(message, message, []);
}

/** Runs an action in a root fiber of its own, and gives its result as a Wren value. */
export function enterWren(realm: Realm, action: () => Result): Value {
  let outcome: { result: Value } | undefined;
  try {
    outcome = realm.call(action);
  } catch (thrown) {
    throw toHostError(thrown, realm, toJs);
  }
  if (outcome === undefined) throw stuckError();
  return outcome.result;
}

/** The arguments are converted as one list, so that what they share stays shared. */
function argumentsFor(args: unknown[], realm: Realm): Value[] {
  return (toWren(args, realm) as WrenObject & { items: Value[] }).items;
}

export function callWren(
  realm: Realm,
  receiver: WrenObject,
  name: string,
  args: unknown[],
  dialect?: Dialect,
): unknown {
  return toJs(
    enterWren(realm, () => sendOrPause(receiver, name, argumentsFor(args, realm))),
    realm,
    dialect,
  );
}

/** Like `callWren`, but the call may wait for the event loop. The fibers that it has scheduled may outlive it. */
export function awaitWren(realm: Realm, receiver: WrenObject, name: string, args: unknown[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let hasReturned = false;
    const finish = (result: Value): undefined => {
      resolve(toJs(result, realm));
      hasReturned = true;
    };
    const fail = (thrown: unknown): void => {
      const error = toHostError(thrown, realm, toJs);
      if (!hasReturned) reject(error);
      else if (thrown instanceof Failure) realm.failLate(error);
    };
    const ending = realm.startTask(() => andThen(sendOrPause(receiver, name, argumentsFor(args, realm)), finish));
    ending.then(() => hasReturned || reject(stuckError()), fail);
  });
}
