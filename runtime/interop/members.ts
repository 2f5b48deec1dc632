import { spreadOptions } from "./options.js";

/** Sends a message to the Wren object behind a wrapper. */
export type Sender = (wrapper: object, name: string, args: unknown[]) => unknown;

/** Signatures, by their mangled names. */
export type Signatures = ReadonlyMap<string, string>;

/** The method that a call by a natural name means, and the arguments for it. It may not exist. */
export function chooseMethod(methods: Signatures, name: string, args: unknown[]): [string, unknown[]] {
  const positional = `${name}_${args.length}`;
  if (methods.has(positional)) return [positional, args];
  if (methods.has(name)) return [name, args];
  LABELLED: {
    const labelled = spreadOptions(methods, name, args);
    if (labelled !== undefined) return labelled;
  }
  return [positional, args];
}

/**
 * The JavaScript members for the methods of a class: every mangled name, and a natural name for each method, getter
 * and setter. Where a getter shares its name with a method that has no labels, the method has it.
 * A mangled name is a method too, so `size()` keeps `size_0` from a getter of that name.
 */
export function describeMembers(methods: Signatures, send: Sender): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = Object.create(null);
  const sending = (mangled: string) =>
    function (this: object, ...args: unknown[]): unknown {
      return send(this, mangled, args);
    };
  const member = (name: string): PropertyDescriptor => {
    members[name] ??= { configurable: true };
    return members[name];
  };
  const methodNames = new Set<string>();

  for (const [mangled, signature] of methods) {
    members[mangled] = { value: sending(mangled), configurable: true };
    const [, name, rest = ""] = /^(\w+)(|=\(_\)|\(.*)$/.exec(signature) ?? [];
    // A `then` would make `await` call the object.
    if (name === undefined || name === "then" || mangled === "$is") continue;
    if (rest.includes(":") && [...methods.values()].includes(name)) continue;
    if (rest.startsWith("(")) methodNames.add(name);
    else if (!methods.has(name)) member(name)[rest === "" ? "get" : "set"] = sending(mangled);
  }

  for (const name of methodNames) {
    function method(this: object, ...args: unknown[]): unknown {
      return send(this, ...chooseMethod(methods, name, args));
    }
    const set = members[name]?.set;
    members[name] = set ? { get: () => method, set, configurable: true } : { value: method, configurable: true };
  }
  // JavaScript expects a method here, where Wren has a getter.
  if (methods.has("$get_toString") && !methodNames.has("toString")) {
    Reflect.set(members, "toString", { value: sending("$get_toString") });
  }
  return members;
}
