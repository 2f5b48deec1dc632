// JavaScript functions and objects, as Wren sees them.
import { defineBuiltIn } from "../core/classes.js";
import { MAX_ARITY, WrenFn } from "../core/fn.js";
import { type Value, WrenObject } from "../core/object.js";
import type { Realm } from "../program/realm.js";
import { attempt } from "./call-js.js";
import { fromJs, toJs } from "./convert.js";
import { identitiesOf } from "./identities.js";

/** Unless it imports `js`, Wren can hold any other JavaScript value and hand it back, but can do nothing else with it. */
class OpaqueObject extends WrenObject {}
defineBuiltIn("JavaScriptObject", OpaqueObject);

/** Unlike a Wren block, it takes any number of arguments, so its `arity` is 0. */
function opaqueFunction(target: CallableFunction, realm: Realm): WrenObject {
  const fn = new WrenFn();
  fn.arity = 0;
  const call = (...values: Value[]): Value => {
    const args = values.map((value) => toJs(value, realm));
    realm.host.flush();
    return fromJs(attempt(() => target(...args)));
  };
  for (let count = 0; count <= MAX_ARITY; count++) Reflect.set(fn, `call_${count}`, call);
  identitiesOf(realm).pair(fn, target);
  return fn;
}

function opaqueObject(target: NonNullable<unknown>, realm: Realm): WrenObject {
  const opaque = new OpaqueObject();
  identitiesOf(realm).pair(opaque, target);
  return opaque;
}

/** For a value that is not copied, and that stands for no Wren object yet. */
export function adoptValue(target: NonNullable<unknown>, realm: Realm): WrenObject {
  const identities = identitiesOf(realm);
  WITH_baseClassFor: {
    const heir = identities.subclassing?.ownerOf(target, realm);
    if (heir !== undefined) return heir;
  }
  WITH_bindForeign: for (
    let prototype = Object.getPrototypeOf(target);
    prototype !== null;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    const foreignClass = identities.foreignClasses.get(prototype);
    if (foreignClass === undefined) continue;
    const instance = new foreignClass.Instance();
    identities.pairForeign(instance, target);
    return instance;
  }
  WITH_useJs: if (realm.wrapJs) return realm.wrapJs(target);
  // With no `js`, only a program that has given JavaScript an object can be handed anything.
  WITH_faceOf: return typeof target === "function" ? opaqueFunction(target, realm) : opaqueObject(target, realm);
}
