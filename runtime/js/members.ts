// The methods by which a JavaScript value answers sends. V8 learns by the function, and no code is made at run time,
// so a module brings a method of its own for each name that it may send often. Any other name gets a general one.
import { MAX_ARITY } from "../core/fn.js";
import { abortForMissingMethod } from "../core/methods.js";
import type { Value } from "../core/object.js";
import { countParameters, signatureOf } from "../core/signatures.js";
import { running } from "../fibers/state.js";
import { fromJs } from "../interop/convert.js";
import { type Access, accessFor } from "./accesses.js";
import { toArgument } from "./crossing.js";
import { Link } from "./link.js";
import { JsFunction, JsObject } from "./objects.js";

/** After its arguments comes `true`, if its result is used at once. */
export type Member = (this: JsObject, ...values: Value[]) => Value;

/** By mangled name, as `src/lower/javascript-members.ts` writes them. */
type CompiledMembers = Record<string, (link: Link) => Member>;

const general = new WeakSet<Member>();

export function install(prototype: object, name: string, member: CallableFunction): void {
  // V8 would no longer take a property for a constant once it had been overwritten.
  Reflect.deleteProperty(prototype, name);
  Object.defineProperty(prototype, name, { value: member, writable: true, configurable: true });
}

/** The compiled `call` and `new` are only for functions. */
function defineMembers(members: CompiledMembers): void {
  for (const [name, make] of Object.entries(members)) {
    let member: Member | undefined;
    for (const { prototype } of /^(call|new)(_\d+$|\$)/.test(name) ? [JsFunction] : [JsObject, JsFunction]) {
      const existing = Object.getOwnPropertyDescriptor(prototype, name)?.value;
      if (existing !== undefined && !general.has(existing)) continue;
      // The name marks where JavaScript's own calls end in a stack.
      member ??= Object.defineProperty(make(new Link(name)), "name", { value: "sendToJs" });
      install(prototype, name, member);
    }
  }
}

export function usingMembers(members: CompiledMembers): () => void {
  return () => defineMembers(members);
}

export function generalMember(name: string, access: Access): Member {
  const signature = `${signatureOf(name)}`;
  const isSetter = signature.includes("=");
  const link = new Link(name);
  const count = countParameters(name);
  const { callForeign: member } = {
    callForeign(this: JsObject, ...values: Value[]): Value {
      running.realm.host.flush();
      try {
        const result = access(this.jsValue, values.slice(0, count).map(toArgument));
        if (!isSetter) return link.receive(result, values[count]);
        return signature.endsWith("=(_)") ? values[count - 1] : fromJs(result);
      } catch (thrown) {
        return link.fail(this, thrown);
      }
    },
  };
  general.add(member);
  return member;
}

function defineGeneral(prototype: object, name: string): Member | undefined {
  const access = accessFor(signatureOf(name) ?? "", prototype === JsFunction.prototype);
  if (access === undefined) return undefined;
  const member = generalMember(name, access);
  install(prototype, name, member);
  return member;
}

/** For a send that runs once, one from the core library, or one that was compiled with no thought of JavaScript. */
export function defineOnDemand(receiver: JsObject, name: string): Member {
  const { prototype } = receiver instanceof JsFunction ? JsFunction : JsObject;
  return defineGeneral(prototype, name) ?? abortForMissingMethod(receiver, name);
}

/** Fn has these methods itself, so no stub would ask for them. */
export function defineCalls(): void {
  if (Object.hasOwn(JsFunction.prototype, `call_${MAX_ARITY}`)) return;
  for (let count = 0; count <= MAX_ARITY; count++) defineGeneral(JsFunction.prototype, `call_${count}`);
}
