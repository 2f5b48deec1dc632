import { WrenList } from "./list.js";
import { ClassAttributes, newMap, type WrenMap } from "./map.js";
import { send } from "./methods.js";
import type { Value, WrenClass } from "./object.js";

type Attribute = [group: string | undefined, key: string, value: Value];

function childOf<Child extends Value>(parent: WrenMap, key: Value, fresh: Child): Child {
  return (parent.$index_1(key) ?? parent.$index_1_set_1(key, fresh)) as Child;
}

/**
 * Inserts a map's entries into a new one. Under `--exact` that can change their order,
 * and the interpreter does it each time that it hands attributes on.
 */
function handedOn(map: WrenMap, convert = (value: Value): Value => value): WrenMap {
  return newMap([...map.entries()].flatMap(([key, value]) => [key, convert(value)]));
}

/** Gives a map from each group to a map from each key to the list of its values. */
function byGroup(attributes: Attribute[]): WrenMap {
  const groups = newMap();
  for (const [group, key, value] of attributes) {
    childOf(childOf(groups, group, newMap()), key, new WrenList([])).add_1(value);
  }
  return handedOn(handedOn(groups), (keys) => handedOn(keys as WrenMap));
}

/** Records the `#!` attributes of a class and of its methods. */
export function withAttributes(target: WrenClass, own: Attribute[], methods: [string, Attribute[]][]): WrenClass {
  const byMethod = methods.flatMap(([signature, attributes]) => [signature, byGroup(attributes)]);
  target.attributes = send(ClassAttributes, "new_2", [
    own.length > 0 ? byGroup(own) : undefined,
    methods.length > 0 ? handedOn(newMap(byMethod)) : undefined,
  ]);
  return target;
}
