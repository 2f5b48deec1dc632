import { abort } from "../fibers/abort.js";

/** A Wren value. Null is `undefined`, and a string holds one UTF-8 byte in each code unit. */
export type Value = undefined | boolean | number | string | WrenObject;

export type InstanceConstructor = new () => WrenObject;

/** The root of everything that is not a JavaScript primitive. Wren methods have mangled names. */
export class WrenObject {
  declare $class: WrenClass;

  /** Only in an object that equals any other with its content: that content, as text that no Wren string can spell. */
  identity?(): string;

  $not(): boolean {
    return false;
  }
  $eq(other: Value): boolean {
    return this === other;
  }
  $ne(other: Value): boolean {
    return this !== other;
  }
  $is(other: Value): boolean {
    let candidate: WrenClass | undefined = this.$class;
    if (candidate === other) return true;
    if (!(other instanceof WrenClass)) abort("Right operand must be a class.");
    while (candidate !== undefined && candidate !== other) candidate = candidate.supertype;
    return candidate !== undefined;
  }
  $get_toString(): Value {
    return `instance of ${this.$class.name}`;
  }
  $get_type(): Value {
    return this.$class;
  }
}

/** A class as a value. Its static methods live on a prototype of its own, whose `$class` is the metaclass. */
export class WrenClass extends WrenObject {
  declare name: string;
  declare supertype: WrenClass | undefined;
  declare Instance: InstanceConstructor;
  /** The same, if no primitive is an instance, so that `instanceof` can stand for `is`. */
  declare OrdinaryInstance: InstanceConstructor | undefined;
  declare attributes: Value;
  /** Why no class may inherit from this one, if so. */
  declare sealedAs: "built-in" | "foreign" | undefined;

  $get_name(): string {
    return this.name;
  }
  $get_supertype(): Value {
    return this.supertype;
  }
  $get_attributes(): Value {
    return this.attributes;
  }
  override $get_toString(): Value {
    return this.name;
  }
}
