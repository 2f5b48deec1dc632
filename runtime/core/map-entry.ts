import type { Value, WrenObject } from "./object.js";

export interface WrenMapEntry extends WrenObject {}

/** Its `toString` is in `core-maps.wren`. */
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
  $get_key(): Value {
    return this.key;
  }
  $get_value(): Value {
    return this.value;
  }
  /** For `toString`, which does not heed a subclass's getters. */
  part__1(isKey: Value): Value {
    return isKey ? this.key : this.value;
  }
}

export class MapEntryStatics {
  new_2(key: Value, value: Value): WrenMapEntry {
    return new WrenMapEntry(key, value);
  }
}
