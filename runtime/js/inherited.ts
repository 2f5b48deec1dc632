// A property of a JavaScript superclass that a Wren class overrides, as it would be with no override.
import { findMember } from "../interop/foreign-names.js";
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

/** A stand-in for the property, which Wren can send to. */
export function inheritedMember(base: Anything, object: object, key: string, isCalled: boolean): PropertyDescriptor {
  return {
    get(): unknown {
      const value = readInherited(base, object, key);
      return isCalled && typeof value === "function" ? value.bind(object) : value;
    },
    set: (value) => writeInherited(base, object, key, value),
  };
}
