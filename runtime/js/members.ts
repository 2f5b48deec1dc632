// The methods by which a JavaScript value answers sends. Each wraps an access, such as `(self, x) => self.moveTo(x)`.
// V8 learns by the function, so a module brings an access of its own for each name that it sends.
import { MAX_ARITY } from "../core/fn.js";
import { abortForMissingMethod } from "../core/methods.js";
import type { Value } from "../core/object.js";
import { signatureOf } from "../core/signatures.js";
import { running } from "../fibers/state.js";
import { abortForThrown } from "../interop/call-js.js";
import { type Access, accessFor } from "./accesses.js";
import { fromJs, keepLive, newReceiver, newSender, toArgument } from "./crossing.js";
import { abortForMissingMember, JsFunction, JsObject } from "./objects.js";

type Member = (this: JsObject, ...values: Value[]) => Value;

/** Whether a send failed for want of the method, and not inside it. */
function lacksMethod({ jsValue }: JsObject, signature: string, thrown: unknown): boolean {
  const [, name] = /^(\w+)\(/.exec(signature) ?? [];
  if (name === undefined || !(thrown instanceof TypeError)) return false;
  return typeof jsValue?.[name] !== "function" && !(name === "new" && typeof jsValue === "function");
}

/** The name `sendToJs` survives minifying, and marks where JavaScript's own calls end in a stack. */
function newMember(name: string, access: Access, isForFunctions: boolean): Member {
  const fail = (receiver: JsObject, thrown: unknown): never => {
    const signature = signatureOf(name) as string;
    return lacksMethod(receiver, signature, thrown)
      ? abortForMissingMember(receiver, signature)
      : abortForThrown(thrown);
  };
  const receive = newReceiver(isForFunctions && /^new(_\d+$|\$)/.test(name) ? keepLive : fromJs);
  const [first, second] = [newSender(), newSender()];

  if (name.startsWith("$get_")) {
    return {
      sendToJs(this: JsObject): Value {
        try {
          return receive(access(this.jsValue));
        } catch (thrown) {
          return fail(this, thrown);
        }
      },
    }.sendToJs;
  }
  if (name.startsWith("$set_") && name.endsWith("_1")) {
    return {
      sendToJs(this: JsObject, value: Value): Value {
        try {
          access(this.jsValue, first(value));
          return value;
        } catch (thrown) {
          return fail(this, thrown);
        }
      },
    }.sendToJs;
  }
  // The count is a constant wherever V8 inlines this, so only one of the ways is left.
  const count = access.length - 1;
  const givesLast = name === "$index_1_set_1";
  return {
    sendToJs(this: JsObject, ...values: Value[]): Value {
      const self = this.jsValue;
      let result: unknown;
      // JavaScript may print too.
      running.realm.host.flush();
      try {
        if (count === 0) result = access(self);
        else if (count === 1) result = access(self, first(values[0]));
        else if (count === 2) result = access(self, first(values[0]), second(values[1]));
        else if (count === 3) result = access(self, first(values[0]), second(values[1]), toArgument(values[2]));
        else if (count === 4) {
          result = access(self, first(values[0]), second(values[1]), toArgument(values[2]), toArgument(values[3]));
        } else result = accessWithAll(access, self, ...values);
      } catch (thrown) {
        fail(this, thrown);
      }
      return givesLast ? values[1] : receive(result);
    },
  }.sendToJs;
}

function accessWithAll(access: Access, self: unknown, ...values: Value[]): unknown {
  return access(self, ...values.map(toArgument));
}

/** The methods that go by a name held in a variable, and so are worth replacing. */
const general = new WeakSet<object>();

function install(prototype: object, name: string, access: Access): Member {
  const member = newMember(name, access, prototype === JsFunction.prototype);
  // V8 would no longer take a property for a constant once it had been overwritten.
  Reflect.deleteProperty(prototype, name);
  Object.defineProperty(prototype, name, { value: member, writable: true, configurable: true });
  return member;
}

/** Takes a module's accesses, by mangled name. Those of `call` and `new` are only for functions. */
export function defineMembers(accesses: Record<string, Access>): void {
  for (const [name, access] of Object.entries(accesses)) {
    const isForFunctions = /^(call|new)(_\d+$|\$)/.test(name);
    for (const { prototype } of isForFunctions ? [JsFunction] : [JsObject, JsFunction]) {
      const existing = Object.getOwnPropertyDescriptor(prototype, name)?.value;
      if (existing === undefined || general.has(existing)) install(prototype, name, access);
    }
  }
}

function defineGeneral(prototype: object, name: string): Member | undefined {
  const access = accessFor(signatureOf(name) ?? "", prototype === JsFunction.prototype);
  const member = access && install(prototype, name, access);
  if (member !== undefined) general.add(member);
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
