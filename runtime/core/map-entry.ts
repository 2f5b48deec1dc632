import type { Value, WrenObject } from "./object.js";

export interface WrenMapEntry extends WrenObject {}

// Its `toString` is in `core-maps.wren`.
/** What a loop over a map gives. @wren MapEntry @open */
export class WrenMapEntry {
  constructor(
    private key?: Value,
    private value?: Value,
  ) {}

  /** What `super(key, value)` calls in a subclass. */
  $init_new_2(key: Value, value: Value): WrenMapEntry {
    this.key = key;
    this.value = value;
    return this;
  }
  /** The entry's key. */
  $get_key(): Value {
    return this.key;
  }
  /** The entry's value. */
  $get_value(): Value {
    return this.value;
  }
  // For `toString`, which does not heed a subclass's getters.
  part__1(isKey: Value): Value {
    return isKey ? this.key : this.value;
  }
}

/** @wren static MapEntry */
export class MapEntryStatics {
  /** An entry that belongs to no map. */
  new_2(key: Value, value: Value): WrenMapEntry {
    return new WrenMapEntry(key, value);
  }
}
