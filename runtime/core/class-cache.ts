import type { WrenList } from "./list.js";
import { WrenMap } from "./map.js";
import type { Value } from "./object.js";

/** The classes built from one class with parameters, as a tree of maps with one level for each argument. */
type ClassCache = WrenMap;

export function findClass(cache: ClassCache, classArguments: WrenList): Value {
  let level: Value = cache;
  for (const key of classArguments.items) level = level instanceof WrenMap ? level.$index_1(key) : undefined;
  return level;
}

export function storeClass(cache: ClassCache, classArguments: WrenList, built: Value): Value {
  let level = cache;
  for (const key of classArguments.items.slice(0, -1)) {
    level = (level.$index_1(key) ?? level.$index_1_set_1(key, new WrenMap())) as WrenMap;
  }
  return level.$index_1_set_1(classArguments.items.at(-1), built);
}
