// The classes around maps. The map itself is in `map-object.ts`.
import { abort } from "../fibers/abort.js";
import { running } from "../fibers/state.js";
import { $module as defineMapClasses } from "../generated/core-maps.js";
import { adopt, defineBuiltIn, defineClass, include, type Methods } from "./classes.js";
import { Sequence } from "./library.js";
import { WrenList } from "./list.js";
import { MapEntryStatics, WrenMapEntry } from "./map-entry.js";
import { WrenMap } from "./map-object.js";
import type { Value, WrenClass } from "./object.js";
import { loadClasses } from "./wren-classes.js";

export { WrenMap };

export function emptyMap(): WrenMap {
  const { exact } = running.realm;
  return exact === undefined ? new WrenMap() : exact.newMap();
}

/** Makes a map, from its keys and values in turn. The array becomes the map's own. */
export function newMap(pairs?: Value[]): WrenMap {
  const map = emptyMap();
  if (pairs !== undefined && pairs.length > 0) map.putAll(pairs);
  return map;
}

/** @wren Map */
class MapViews {
  /** A sequence of the keys. */
  $get_keys(this: WrenMap): KeySequence {
    return new KeySequence(this);
  }
  /** A sequence of the values. */
  $get_values(this: WrenMap): ValueSequence {
    return new ValueSequence(this);
  }
  iteratorValue_1(this: WrenMap, iterator: Value): WrenMapEntry {
    const slot = this.slotOf(iterator);
    return new WrenMapEntry(this.keyAt(slot), this.slots[slot + 1]);
  }
}

/** The keys of a map. @wren MapKeySequence is Sequence */
class KeySequence {
  constructor(private readonly map: WrenMap) {}

  iterate_1(iterator: Value): number | false {
    return this.map.iterate_1(iterator);
  }
  iteratorValue_1(iterator: Value): Value {
    return this.map.keyIteratorValue__1(iterator);
  }
  $get_count(): number {
    return this.map.size;
  }
  $get_toList(): WrenList {
    return new WrenList(this.map.column(0));
  }
}

/** The values of a map. @wren MapValueSequence is Sequence */
class ValueSequence {
  constructor(private readonly map: WrenMap) {}

  iterate_1(iterator: Value): number | false {
    return this.map.iterate_1(iterator);
  }
  iteratorValue_1(iterator: Value): Value {
    return this.map.valueIteratorValue__1(iterator);
  }
  $get_count(): number {
    return this.map.size;
  }
  $get_toList(): WrenList {
    return new WrenList(this.map.column(1));
  }
}

/** @wren static Map */
class MapStatics {
  /** An empty map. */
  new_0(): WrenMap {
    return newMap();
  }
}

function defineSequence(name: string, Instance: Methods, Statics: Methods): WrenClass {
  const created = defineBuiltIn(name, Instance, Statics);
  adopt(created, Sequence);
  return created;
}

function defineView(name: string, View: new (map: WrenMap) => object): WrenClass {
  /** @wren static MapKeySequence @wren static MapValueSequence */
  class ViewStatics {
    /** A view of a map, as `keys` or `values` gives. */
    new_1(map: Value): object {
      return map instanceof WrenMap ? new View(map) : abort("Argument must be a map.");
    }
  }
  return defineSequence(name, View, ViewStatics);
}

const mapClass = loadClasses(defineMapClasses);
include(WrenMap.prototype, MapViews);
include(WrenMap.prototype, mapClass("MapCallbacks").Instance);
include(WrenMapEntry.prototype, mapClass("MapEntryCallbacks").Instance);

export const MapClass: WrenClass = defineSequence("Map", WrenMap, MapStatics);
export const MapKeySequence: WrenClass = defineView("MapKeySequence", KeySequence);
export const MapValueSequence: WrenClass = defineView("MapValueSequence", ValueSequence);
export const MapEntry: WrenClass = defineClass("MapEntry", WrenMapEntry, MapEntryStatics);
export const ClassAttributes: WrenClass = mapClass("ClassAttributes");
