import { abort } from "../fibers/abort.js";
import { $module as defineMapClasses } from "../generated/core-maps.js";
import { adopt, defineBuiltIn, include, type Methods } from "./classes.js";
import { Sequence } from "./library.js";
import type { Value, WrenClass, WrenObject } from "./object.js";
import { Table } from "./table.js";
import { expectIndex, expectInteger } from "./validate.js";
import { loadClasses } from "./wren-classes.js";

const mapClass = loadClasses(defineMapClasses);
export const MapEntry: WrenClass = mapClass("MapEntry");
export const ClassAttributes: WrenClass = mapClass("ClassAttributes");
const Entries = MapEntry as WrenClass & { new_2(key: Value, value: Value): WrenObject };

export interface WrenMap extends WrenObject {}

/** An iterator is the number of an entry's slot, counting from 1. */
export class WrenMap {
  readonly table = new Table();

  $index_1(key: Value): Value {
    const slot = this.table.find(key);
    return slot < 0 ? undefined : this.table.values[slot];
  }
  $index_1_set_1(key: Value, value: Value): Value {
    this.table.set(key, value);
    return value;
  }
  $get_count(): number {
    return this.table.size;
  }
  $get_keys(): KeySequence {
    return new KeySequence(this);
  }
  $get_values(): ValueSequence {
    return new ValueSequence(this);
  }
  addCore__2(key: Value, value: Value): WrenMap {
    this.table.set(key, value);
    return this;
  }
  clear_0(): undefined {
    this.table.clear();
  }
  containsKey_1(key: Value): boolean {
    return this.table.find(key) >= 0;
  }
  remove_1(key: Value): Value {
    const slot = this.table.find(key);
    if (slot < 0) return undefined;
    const value = this.table.values[slot];
    this.table.removeSlot(slot);
    return value;
  }
  iterate_1(iterator: Value): number | false {
    if (this.table.size === 0) return false;
    const start = iterator === undefined ? 0 : expectInteger(iterator, "Iterator");
    if (start < 0) return false;
    const slot = this.table.nextSlot(start);
    return slot < this.table.keys.length && slot + 1;
  }
  iteratorValue_1(iterator: Value): WrenObject {
    const slot = this.slotOf(iterator);
    return Entries.new_2(this.table.keys[slot], this.table.values[slot]);
  }
  keyIteratorValue__1(iterator: Value): Value {
    return this.table.keys[this.slotOf(iterator)];
  }
  valueIteratorValue__1(iterator: Value): Value {
    return this.table.values[this.slotOf(iterator)];
  }

  private slotOf(iterator: Value): number {
    const slot = expectIndex(iterator, this.table.keys.length + 1, "Iterator") - 1;
    return this.table.nextSlot(slot) === slot ? slot : abort("Invalid map iterator.");
  }
}

/** Makes the map of a literal, from its keys and values in turn. */
export function newMap(pairs: Value[]): WrenMap {
  const map = new WrenMap();
  for (let index = 0; index < pairs.length; index += 2) map.table.set(pairs[index], pairs[index + 1]);
  return map;
}

class KeySequence {
  constructor(private readonly map: WrenMap) {}

  iterate_1(iterator: Value): number | false {
    return this.map.iterate_1(iterator);
  }
  iteratorValue_1(iterator: Value): Value {
    return this.map.keyIteratorValue__1(iterator);
  }
}

class ValueSequence {
  constructor(private readonly map: WrenMap) {}

  iterate_1(iterator: Value): number | false {
    return this.map.iterate_1(iterator);
  }
  iteratorValue_1(iterator: Value): Value {
    return this.map.valueIteratorValue__1(iterator);
  }
}

class MapStatics {
  new_0(): WrenMap {
    return new WrenMap();
  }
}

function defineSequence(name: string, Instance: Methods, Statics: Methods): WrenClass {
  const created = defineBuiltIn(name, Instance, Statics);
  adopt(created, Sequence);
  return created;
}

function defineView(name: string, View: new (map: WrenMap) => object): WrenClass {
  class ViewStatics {
    new_1(map: Value): object {
      return map instanceof WrenMap ? new View(map) : abort("Argument must be a map.");
    }
  }
  return defineSequence(name, View, ViewStatics);
}

include(WrenMap.prototype, mapClass("MapCallbacks").Instance);
export const MapClass: WrenClass = defineSequence("Map", WrenMap, MapStatics);
export const MapKeySequence: WrenClass = defineView("MapKeySequence", KeySequence);
export const MapValueSequence: WrenClass = defineView("MapValueSequence", ValueSequence);
