// Calls from JavaScript into Wren.
import { sendOrPause } from "../core/methods.js";
import type { Value, WrenObject } from "../core/object.js";
import { andThen } from "../fibers/capture.js";
import type { Result } from "../fibers/state.js";
import type { Realm } from "../program/realm.js";
import { toHostError, WrenError } from "../program/wren-error.js";
import { toJs, toWren } from "./convert.js";

type Outcome = { result: Value } | undefined;

function resultOf(outcome: Outcome): Value {
  if (outcome !== undefined) return outcome.result;
  const message = "The call from JavaScript was suspended, and nothing is left to resume it.";
  throw new WrenError(message, message, []);
}

/** Runs an action in a root fiber of its own, and gives its result as a Wren value. */
export function enterWren(realm: Realm, action: () => Result): Value {
  let outcome: Outcome;
  try {
    outcome = realm.call(action);
  } catch (thrown) {
    throw toHostError(thrown, realm, toJs);
  }
  return resultOf(outcome);
}

/** The arguments are converted as one list, so that what they share stays shared. */
function argumentsFor(args: unknown[], realm: Realm): Value[] {
  return (toWren(args, realm) as WrenObject & { items: Value[] }).items;
}

export function callWren(realm: Realm, receiver: WrenObject, name: string, args: unknown[]): unknown {
  return toJs(
    enterWren(realm, () => sendOrPause(receiver, name, argumentsFor(args, realm))),
    realm,
  );
}

/** Like `callWren`, but the call may wait for the event loop. */
export async function awaitWren(realm: Realm, receiver: WrenObject, name: string, args: unknown[]): Promise<unknown> {
  let outcome: Outcome;
  const keep = (result: Value): undefined => {
    outcome = { result };
  };
  await realm
    .startTask(() => andThen(sendOrPause(receiver, name, argumentsFor(args, realm)), keep))
    .catch((thrown) => {
      throw toHostError(thrown, realm, toJs);
    });
  return toJs(resultOf(outcome), realm);
}
