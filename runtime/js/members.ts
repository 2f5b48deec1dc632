// The methods by which a JavaScript value answers sends. V8 learns by the function, and no code is made at run time,
// so a module brings a method of its own for each name that it sends. Any other name gets a general one.
import { MAX_ARITY } from "../core/fn.js";
import { abortForMissingMethod } from "../core/methods.js";
import type { Value } from "../core/object.js";
import { signatureOf } from "../core/signatures.js";
import { fromJs } from "../interop/convert.js";
import { accessFor } from "./accesses.js";
import { toArgument } from "./crossing.js";
import { Link } from "./link.js";
import { JsFunction, JsObject } from "./objects.js";

type Member = (this: JsObject, ...values: Value[]) => Value;

/** By mangled name, as `src/lower/javascript.ts` writes them. */
export type CompiledMembers = Record<string, (link: Link) => { sendToJs: Member }>;

const general = new WeakSet<Member>();

function install(prototype: object, name: string, member: Member): void {
  // V8 would no longer take a property for a constant once it had been overwritten.
  Reflect.deleteProperty(prototype, name);
  Object.defineProperty(prototype, name, { value: member, writable: true, configurable: true });
}

/** The compiled `call` and `new` are only for functions. */
export function defineMembers(members: CompiledMembers): void {
  for (const [name, make] of Object.entries(members)) {
    let member: Member | undefined;
    for (const { prototype } of /^(call|new)(_\d+$|\$)/.test(name) ? [JsFunction] : [JsObject, JsFunction]) {
      const existing = Object.getOwnPropertyDescriptor(prototype, name)?.value;
      if (existing !== undefined && !general.has(existing)) continue;
      member ??= make(new Link(name)).sendToJs;
      install(prototype, name, member);
    }
  }
}

function defineGeneral(prototype: object, name: string): Member | undefined {
  const signature = signatureOf(name) ?? "";
  const access = accessFor(signature, prototype === JsFunction.prototype);
  if (access === undefined) return undefined;
  const link = new Link(name);
  const isSetter = signature.includes("=");
  const { callForeign: member }: Record<"callForeign", Member> = {
    callForeign(...values) {
      link.flush();
      try {
        const result = access([this.jsValue, ...values.map(toArgument)]);
        if (!isSetter) return link.receive(result);
        return signature.endsWith("=(_)") ? values.at(-1) : fromJs(result);
      } catch (thrown) {
        return link.fail(this, thrown);
      }
    },
  };
  general.add(member);
  install(prototype, name, member);
  return member;
}

/** For a send from the core library, or from a module that was compiled with no thought of JavaScript. */
export function defineOnDemand(receiver: JsObject, name: string): Member {
  const { prototype } = receiver instanceof JsFunction ? JsFunction : JsObject;
  return defineGeneral(prototype, name) ?? abortForMissingMethod(receiver, name);
}

/** Fn has these methods itself, so no stub would ask for them. */
export function defineCalls(): void {
  for (let count = 0; count <= MAX_ARITY; count++) defineGeneral(JsFunction.prototype, `call_${count}`);
}
