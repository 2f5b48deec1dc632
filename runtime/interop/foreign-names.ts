import { signatureOf } from "../core/signatures.js";

/** How a foreign method reaches JavaScript. The compiler checks against the same rule. */
export interface ForeignMember {
  access: "call" | "get" | "set";
  /** The members that may implement it. The first that exists does. */
  candidates: string[];
}

/** A member with the mangled name comes first. It is the only way to bind an operator or a subscript. */
export function foreignMember(mangled: string): ForeignMember {
  const [, name, rest = ""] = /^(\w+)(|=\(_\)|\(.*)$/.exec(signatureOf(mangled) ?? "") ?? [];
  if (name === undefined) return { access: "call", candidates: [mangled] };
  if (rest.startsWith("(")) return { access: "call", candidates: [mangled, name] };
  return { access: rest === "" ? "get" : "set", candidates: [mangled, name] };
}

/** Finds a member that the host wrote, and never one that every JavaScript object or function inherits. */
export function findMember(holder: object, name: string): PropertyDescriptor | undefined {
  for (let owner = holder; owner !== null; owner = Object.getPrototypeOf(owner)) {
    if (owner === Object.prototype || owner === Function.prototype) break;
    const member = Object.getOwnPropertyDescriptor(owner, name);
    const isAutomatic = name === "constructor" || (typeof owner === "function" && member?.writable === false);
    if (member !== undefined && !isAutomatic && name !== "prototype") return member;
  }
  return undefined;
}

/** A bundler makes each export a getter. */
export function findExport(exports: object, name: string): object | undefined {
  return findMember(exports, name) && Reflect.get(exports, name);
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object AsyncFunction]";
}
