import { listMethods } from "../core/methods.js";
import type { WrenObject } from "../core/object.js";

/** Sends a message to the Wren object behind a wrapper. */
export type Sender = (wrapper: object, name: string, args: unknown[]) => unknown;

/**
 * The JavaScript members for the methods of a class: every mangled name, and a natural name for
 * each plain method, getter and setter. Where a method and a getter share a name, the method has it.
 */
export function describeMembers(example: WrenObject, send: Sender): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = Object.create(null);
  const sending = (nameFor: (count: number) => string) =>
    function (this: object, ...args: unknown[]): unknown {
      return send(this, nameFor(args.length), args);
    };
  const member = (name: string): PropertyDescriptor => {
    members[name] ??= { configurable: true };
    return members[name];
  };
  const methodNames = new Set<string>();

  for (const [mangled, signature] of listMethods(example)) {
    members[mangled] = { value: sending(() => mangled), configurable: true };
    const [, name, rest] = /^(\w+)(|=\(_\)|\([_,]*\))$/.exec(signature) ?? [];
    // A `then` would make `await` call the object.
    if (name === undefined || name === "then" || mangled === "$is") continue;
    if (rest === "") member(name).get = sending(() => mangled);
    else if (rest === "=(_)") member(name).set = sending(() => mangled);
    else methodNames.add(name);
  }

  for (const name of methodNames) {
    const method = sending((count) => `${name}_${count}`);
    members[name] = { get: () => method, set: members[name]?.set, configurable: true };
  }
  // JavaScript expects a method here, where Wren has a getter.
  if (!methodNames.has("toString")) Reflect.set(members, "toString", { value: sending(() => "$get_toString") });
  return members;
}
