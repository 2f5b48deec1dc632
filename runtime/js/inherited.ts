// A property of a JavaScript superclass that a Wren class overrides, as it would be with no override.
import { findMember } from "../interop/foreign-names.js";
import { type Access, parametersOf, withOptions } from "./accesses.js";
import type { Anything } from "./objects.js";

/** The superclass may assign to a name that is now Wren's accessor. Its values are kept here. */
const covered = new WeakMap<object, Record<string, unknown>>();

export function readInherited({ prototype }: Anything, object: object, key: string): unknown {
  const values = covered.get(object);
  if (values !== undefined && key in values) return values[key];
  return key in prototype ? Reflect.get(prototype, key, object) : Object.getOwnPropertyDescriptor(object, key)?.value;
}

export function writeInherited({ prototype }: Anything, object: object, key: string, value: unknown): void {
  const member = findMember(prototype, key);
  if ((member !== undefined && !("value" in member)) || Object.hasOwn(object, key)) {
    if (!Reflect.set(prototype, key, value, object)) throw new TypeError(`The property '${key}' cannot be set.`);
  } else {
    covered.set(object, Object.assign(covered.get(object) ?? Object.create(null), { [key]: value }));
  }
}

/** A Wren name cannot start with an underscore, so `read_` stands for `_read` where the superclass has that. */
export function keyFor(name: string, base: Anything): string {
  const underscored = `_${name.slice(0, -1)}`;
  return name.endsWith("_") && underscored in base.prototype ? underscored : name;
}

/** What a getter, a setter or a method does with `super` as its receiver. */
export function inheritedAccess(signature: string, base: Anything): Access {
  const [, name = "", rest = ""] = /^(\w*)(.?)/.exec(signature) ?? [];
  const key = keyFor(name, base);
  const labels = parametersOf(signature);
  return (object, values) => {
    const args = withOptions(values, labels);
    if (rest === "=") {
      writeInherited(base, object, key, args[0]);
      return args[0];
    }
    const member = readInherited(base, object, key);
    // A getter that overrides a method stands for a call of it.
    if (typeof member === "function" && (rest === "(" || isMethodOf(base, key))) return member.apply(object, args);
    if (rest === "(") throw new Error(`JavaScript's ${base.name} has no method '${signature}'.`);
    return member;
  };
}

export function isMethodOf({ prototype }: Anything, key: string): boolean {
  return typeof findMember(prototype, key)?.value === "function";
}
