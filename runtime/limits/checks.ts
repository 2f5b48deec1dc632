// What the code of a VM with limits calls. No other code has these checks.
import { WrenList } from "../core/list.js";
import type { Value } from "../core/object.js";
import { currentFiber, running } from "../fibers/state.js";
import { fuel, MAX_FUEL } from "./clock.js";
import { checkDepth } from "./depth.js";

export { fuel as $fuel };

/** A native method handles about this many elements or bytes in the time of one turn of a loop. */
const ITEMS_PER_UNIT = 4;
const ELEMENT_BYTES = 8;

/** Once a VM has a limit, the core library's loops call this for every realm. */
export function $refuel(): void {
  const { clock } = running.realm;
  if (clock !== undefined) clock.check();
  else {
    fuel.left = MAX_FUEL;
    fuel.bulkBytes = 0;
  }
}

export function chargeFor(size: number): void {
  fuel.left -= (size / ITEMS_PER_UNIT) | 0;
  if (fuel.left < 0) $refuel();
}

export function chargeForMaking(count: number, bytesEach: number): void {
  fuel.bulkBytes += count * bytesEach;
  chargeFor(count);
}

/** Charges for a value that has just been made, and gives it. */
export function $charged<Given extends Value>(value: Given): Given {
  if (typeof value === "string") chargeForMaking(value.length, 1);
  else if (value instanceof WrenList) chargeForMaking(value.items.length, ELEMENT_BYTES);
  return value;
}

export function $enterCall(): void {
  const fiber = currentFiber();
  if (fiber.calls === undefined) fiber.calls = fiber.callsBelow = fiber.caller?.calls ?? 0;
  if (++fiber.calls > (running.realm.maxDepth as number)) checkDepth(fiber);
}

/** A call that aborts never gets here, and need not: its fiber is over. */
export function $leaveCall(result: Value): Value {
  (currentFiber().calls as number)--;
  return result;
}
