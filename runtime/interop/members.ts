import { listMethods } from "../core/methods.js";
import type { WrenObject } from "../core/object.js";

/** Sends a message to the Wren object behind a wrapper. */
export type Sender = (wrapper: object, name: string, args: unknown[]) => unknown;

/**
 * The JavaScript members for the methods of a class: every mangled name, and a natural name for
 * each plain method, getter and setter. Where a method and a getter share a name, the method has it.
 * A mangled name is a method too, so `size()` keeps `size_0` from a getter of that name.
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
  const methods = listMethods(example);

  for (const [mangled, signature] of methods) {
    members[mangled] = { value: sending(() => mangled), configurable: true };
    const [, name, rest] = /^(\w+)(|=\(_\)|\([_,]*\))$/.exec(signature) ?? [];
    // A `then` would make `await` call the object.
    if (name === undefined || name === "then" || mangled === "$is") continue;
    if (rest?.startsWith("(")) methodNames.add(name);
    else if (!methods.has(name)) member(name)[rest === "" ? "get" : "set"] = sending(() => mangled);
  }

  for (const name of methodNames) {
    const method = sending((count) =>
      methods.has(name) && !methods.has(`${name}_${count}`) ? name : `${name}_${count}`,
    );
    members[name] = { get: () => method, set: members[name]?.set, configurable: true };
  }
  // JavaScript expects a method here, where Wren has a getter.
  if (!methodNames.has("toString")) Reflect.set(members, "toString", { value: sending(() => "$get_toString") });
  return members;
}
