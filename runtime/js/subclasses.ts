// A Wren class that inherits from a JavaScript one. An instance, an heir, is two objects: a Wren one with the fields,
// and a JavaScript one that the superclass has constructed. This is Wren's view, and `class-faces.ts` JavaScript's.
import { defineClass } from "../core/classes.js";
import { abortForMissingMethod, type Method } from "../core/methods.js";
import { type Value, type WrenClass, WrenObject } from "../core/object.js";
import { signatureOf } from "../core/signatures.js";
import { encodeText } from "../core/utf8.js";
import { abort } from "../fibers/abort.js";
import { type Result, running } from "../fibers/state.js";
import { attempt } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import { identitiesOf } from "../interop/identities.js";
import type { Realm } from "../program/realm.js";
import { accessFor, parametersOf, withOptions } from "./accesses.js";
import { classFaceOf, overrides } from "./class-faces.js";
import { toArgument } from "./crossing.js";
import { inheritedAccess } from "./inherited.js";
import { generalMember, install, type Member } from "./members.js";
import { type Anything, JsFunction, JsObject } from "./objects.js";

/** The Wren class that stands for each JavaScript superclass. It holds nothing of a realm's. */
const baseClasses = new WeakMap<object, WrenClass>();

export class Heir extends WrenObject {
  /** The JavaScript class at the root. It is on the prototype. */
  declare jsBase: Anything;
  declare foreignObject?: object;
  /** The class to construct, which may be JavaScript's own subclass of the Wren one. */
  declare newTarget?: Anything;

  /** A stub calls this for a name that no Wren class has, and for `super`. */
  answerMissing(name: string, values: Value[]): Result {
    const method = name.startsWith("$init_") ? initializerFor(name) : forwarderFor(name, this);
    install((baseClasses.get(this.jsBase) as WrenClass).Instance.prototype, name, method);
    return method.apply(this, values);
  }

  override $get_toString(): Value {
    const { toString: own } = this.jsBase.prototype;
    if (own === Object.prototype.toString || typeof own !== "function") return super.$get_toString();
    return fromJs(attempt(() => `${own.call(objectOf(this, running.realm))}`));
  }
}

/** The heirs whose JavaScript constructors are running. One of those may already use its object. */
const unfinished: Heir[] = [];

export function construct(heir: Heir, args: unknown[], realm: Realm): object {
  heir.newTarget ??= classFaceOf(heir.$class, realm);
  unfinished.push(heir);
  try {
    const object: object = Reflect.construct(heir.jsBase, args, heir.newTarget);
    identitiesOf(realm).pairForeign(heir, object);
    return object;
  } finally {
    unfinished.pop();
  }
}

/** As in any Wren class, a constructor need not call `super`. The object is then made when it is first needed. */
export function objectOf(heir: Heir, realm: Realm): object {
  if (heir.foreignObject !== undefined) return heir.foreignObject;
  if (unfinished.includes(heir)) throw new ReferenceError("The object cannot be used until 'super' has returned.");
  return construct(heir, [], realm);
}

/** Finds the heir of an object that is still being constructed. */
export function ownerOf(object: unknown, realm: Realm): Heir | undefined {
  const heir = unfinished.findLast((each) => each.foreignObject === undefined && object instanceof each.newTarget);
  if (heir !== undefined) identitiesOf(realm).pairForeign(heir, object as object);
  return heir;
}

/** `super(…)`, in a constructor of any name. */
function initializerFor(name: string): Method {
  const labels = parametersOf(`${signatureOf(name)}`);
  return function (this: WrenObject, ...values) {
    const heir = this as Heir;
    if (heir.foreignObject !== undefined)
      abort("A constructor must call 'super' only once, and before it uses the object.");
    running.realm.host.flush();
    const args = withOptions(values.map(toArgument), labels);
    attempt(() => construct(heir, args, running.realm));
    return heir;
  };
}

/** Sends to the JavaScript object, but past any override in Wren, which would only send it here again. */
function forwarderFor(name: string, first: Heir): Method {
  const signature = `${signatureOf(name)}`;
  if (accessFor(signature, false) === undefined) abortForMissingMethod(first, name);
  const inherited = generalMember(name, inheritedAccess(signature, first.jsBase));
  const key = /^\w+/.exec(signature)?.[0];
  const isOverriddenIn = new WeakMap<WrenClass, boolean>();
  return function (this: WrenObject, ...values) {
    const { $class, foreignObject } = this as Heir;
    if (!isOverriddenIn.has($class)) isOverriddenIn.set($class, key !== undefined && overrides($class, key));
    const receiver = new JsObject(foreignObject ?? attempt(() => objectOf(this as Heir, running.realm)));
    const member: Member = isOverriddenIn.get($class) ? inherited : (receiver as Anything)[name];
    return member.apply(receiver, values);
  };
}

function faceOf(value: WrenObject, realm: Realm): unknown {
  if (value instanceof Heir) return objectOf(value, realm);
  const isHeirsClass = (value as Partial<WrenClass>).Instance?.prototype instanceof Heir;
  return isHeirsClass ? classFaceOf(value as WrenClass, realm) : undefined;
}

/** For the superclass in a class statement. Gives any other value than a JavaScript class as it is. */
export function baseClassFor(superclass: Value): Value {
  if (!(superclass instanceof JsFunction) || !superclass.jsValue.prototype) return superclass;
  const identities = identitiesOf(running.realm);
  identities.subclassing ??= { faceOf, ownerOf };
  const { jsValue } = superclass;
  // Its instances would each need two Wren objects.
  for (let ancestor = jsValue; ancestor !== null; ancestor = Object.getPrototypeOf(ancestor)) {
    if (identities.find(ancestor)) abort("Cannot inherit from a JavaScript class that inherits from a Wren one.");
  }
  const base = baseClasses.get(jsValue) ?? defineClass(encodeText(`${jsValue.name}`), class extends Heir {});
  base.Instance.prototype.jsBase = jsValue;
  baseClasses.set(jsValue, base);
  return base;
}
