// Makes the core library burn fuel. All realms share its classes, so this happens once, for the first VM with a
// limit on time. Until then no program pays for it.
import { WrenList } from "../core/list.js";
import { WrenMap } from "../core/map.js";
import type { Value, WrenClass } from "../core/object.js";
import { StringBox } from "../core/string.js";
import { loadClasses } from "../core/wren-classes.js";
import * as core from "../generated/timed-core.js";
import * as coreMaps from "../generated/timed-core-maps.js";
import { $module as random } from "../generated/timed-random.js";
import { $module as scheduler } from "../generated/timed-scheduler.js";
import * as runtime from "../index.js";
import type { ModuleDefinition } from "../program/module.js";
import { $charged, chargeFor } from "./checks.js";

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

type Native<Receiver> = (this: Receiver, first?: Value, second?: Value) => Value;

/** One call of these may take long. It is charged for by the size of its receiver, if that is given, and of its result. */
function chargeForMethods<Receiver>(
  holder: Receiver & object,
  names: (keyof Receiver)[],
  sizeOf?: (receiver: Receiver) => number,
): void {
  for (const name of names) {
    const method = holder[name] as Native<Receiver>;
    const charging: Native<Receiver> = function (first, second) {
      const result = method.call(this, first, second);
      if (sizeOf !== undefined) chargeFor(sizeOf(this));
      return $charged(result);
    };
    Reflect.set(holder, name, charging);
  }
}

let isDone = false;

export function timeLibrary(): void {
  if (isDone) return;
  isDone = true;
  replaceLoops(core);
  replaceLoops(coreMaps);

  const [list, string] = [WrenList.prototype, StringBox.prototype];
  chargeForMethods(
    list,
    ["indexOf_1", "insert_2", "removeAt_1", "addList__1", "sortNumbers__0"],
    ({ items }) => items.length,
  );
  chargeForMethods(list, ["$index_1", "$mul", "$get_toList"]);
  chargeForMethods(
    string,
    [
      "$get_count",
      "contains_1",
      "indexOf_1",
      "indexOf_2",
      "split_1",
      "replace_2",
      "trimStart_0",
      "trimStart_1",
      "trimEnd_0",
      "trimEnd_1",
    ],
    ({ value }) => value.length,
  );
  chargeForMethods(string, ["$index_1", "$mul", "$get_toList", "bytesAt_1"]);
  chargeForMethods(Object.getPrototypeOf(runtime.List), ["filled_2"]);
  chargeForMethods(WrenMap.prototype, ["column"], ({ size }) => size);
}
