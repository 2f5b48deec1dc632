import { abort } from "../fibers/abort.js";

/** A Wren value. Null is `undefined`, and a string holds one UTF-8 byte in each code unit. */
export type Value = undefined | boolean | number | string | WrenObject;

export type InstanceConstructor = new () => WrenObject;

// The root of everything that is not a JavaScript primitive. Wren methods have mangled names.
/** The root of every class. @wren Object @open */
export class WrenObject {
  declare $class: WrenClass;

  /** Only in an object that equals any other with its content: a number that is the same for all of those. */
  identity?(): number;

  /** True for false and null, and false for all else. */
  $not(): boolean {
    return false;
  }
  /**
   * Whether the two are equal: by value for numbers, strings and ranges, and otherwise by identity.
   * @listed INSPECTING @listed DESCRIBING
   */
  $eq(other: Value): boolean {
    return this === other;
  }
  /** Whether the two are not equal. @listed INSPECTING @listed DESCRIBING */
  $ne(other: Value): boolean {
    return this !== other;
  }
  /** Whether this is an instance of the class, or of one that inherits from it. @listed INSPECTING */
  $is(other: Value): boolean {
    let candidate: WrenClass | undefined = this.$class;
    if (candidate === other) return true;
    if (!(other instanceof WrenClass)) abort("Right operand must be a class.");
    while (candidate !== undefined && candidate !== other) candidate = candidate.supertype;
    return candidate !== undefined;
  }
  /** The text that printing and interpolation show for this. @gives String @listed DESCRIBING */
  $get_toString(): Value {
    return `instance of ${this.$class.name}`;
  }
  /** The class of this object. @listed GIVING_CLASSES */
  $get_type(): Value {
    return this.$class;
  }
}

// A class as a value. Its static methods live on a prototype of its own, whose `$class` is the metaclass.
/** What every class is an instance of. @wren Class */
export class WrenClass extends WrenObject {
  declare name: string;
  declare supertype: WrenClass | undefined;
  declare Instance: InstanceConstructor;
  /** The same, if no primitive is an instance, so that `instanceof` can stand for `is`. */
  declare OrdinaryInstance: InstanceConstructor | undefined;
  declare attributes: Value;
  /** Why no class may inherit from this one, if so. */
  declare sealedAs: "built-in" | "foreign" | undefined;

  /** The name that the class was declared with. @listed DESCRIBING */
  $get_name(): string {
    return this.name;
  }
  /** The class that it inherits from, or null for Object. @listed GIVING_CLASSES */
  $get_supertype(): Value {
    return this.supertype;
  }
  /** What was marked with `#!` on the class and its methods, or null if nothing was. */
  $get_attributes(): Value {
    return this.attributes;
  }
  override $get_toString(): Value {
    return this.name;
  }
}
