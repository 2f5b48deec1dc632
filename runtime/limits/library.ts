// Makes the core library burn fuel. All realms share its classes, so this happens once, for the first VM with a
// limit on time. Until then no program pays for it.
import { WrenList } from "../core/list.js";
import { WrenMap } from "../core/map.js";
import type { Value, WrenClass } from "../core/object.js";
import { WrenRange } from "../core/range.js";
import { StringBox } from "../core/string.js";
import { loadClasses } from "../core/wren-classes.js";
import * as core from "../generated/timed-core.js";
import * as coreMaps from "../generated/timed-core-maps.js";
import { $module as random } from "../generated/timed-random.js";
import { $module as scheduler } from "../generated/timed-scheduler.js";
import * as runtime from "../index.js";
import type { ModuleDefinition } from "../program/module.js";
import { $charged, chargeFor, chargeForMaking } from "./checks.js";

/** The built-in modules that could go on for ever without reaching any of a script's own checks. */
export const TIMED_MODULES: ReadonlyMap<string, ModuleDefinition> = new Map(Object.entries({ random, scheduler }));

const CLASSES: Record<string, unknown> = { ...runtime, ListCallbacks: runtime.List, MapCallbacks: runtime.Map };

function replaceLoops({ $module, LOOPING }: typeof core): void {
  const copyOf = loadClasses($module);
  const sideOf = (owner: WrenClass, isStatic: boolean): object =>
    isStatic ? Object.getPrototypeOf(owner) : owner.Instance.prototype;
  for (const [className, isStatic, name] of LOOPING) {
    const [copy, original] = [copyOf(className), CLASSES[className] as WrenClass];
    Reflect.set(sideOf(original, isStatic), name, Reflect.get(sideOf(copy, isStatic), name));
    // The copy's code names the copy of its class, which lacks the native methods.
    Object.setPrototypeOf(sideOf(copy, true), sideOf(original, true));
  }
}

/** Between a byte of a string and an element of a list, since a range does not know which it is cutting. */
const SLICED_BYTES = 4;

type Native<Receiver> = (this: Receiver, first?: Value, second?: Value) => Value;

/** One call of these methods may take long, so `charge` follows it. */
function chargeAfter<Receiver>(
  holder: Receiver & object,
  names: (keyof Receiver)[],
  charge: (result: Value, receiver: Receiver) => unknown,
): void {
  for (const name of names) {
    const method = holder[name] as Native<Receiver>;
    const charging: Native<Receiver> = function (first, second) {
      const result = method.call(this, first, second);
      charge(result, this);
      return result;
    };
    Reflect.set(holder, name, charging);
  }
}

function chargeForNatives(): void {
  const [list, string] = [WrenList.prototype, StringBox.prototype];
  // These go through their receivers.
  chargeAfter(list, ["indexOf_1", "sortNumbers__0"], (_, receiver) => chargeFor(receiver.$get_count()));
  chargeAfter(string, ["$get_count", "contains_1", "indexOf_1", "indexOf_2", "split_1", "replace_2"], (_, { value }) =>
    chargeFor(value.length),
  );
  chargeAfter(WrenMap.prototype, ["column"], (_, { size }) => chargeFor(size));
  // These make a list or a string.
  chargeAfter(list, ["$mul", "$get_toList"], $charged);
  chargeAfter(string, ["$mul", "$get_toList", "split_1", "replace_2"], $charged);
  chargeAfter(Object.getPrototypeOf(runtime.List), ["filled_2"], $charged);

  // Every subscript with a range comes through here, and those with numbers are too hot to wrap.
  const { sliceOf } = WrenRange.prototype;
  WrenRange.prototype.sliceOf = function (length) {
    const slice = sliceOf.call(this, length);
    chargeForMaking(slice.count, SLICED_BYTES);
    return slice;
  };
}

let isDone = false;

export function timeLibrary(): void {
  if (isDone) return;
  isDone = true;
  replaceLoops(core);
  replaceLoops(coreMaps);
  chargeForNatives();
}
