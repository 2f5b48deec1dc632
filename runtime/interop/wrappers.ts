// Wren functions and objects, as JavaScript sees them.
import { MAX_ARITY, type WrenFn } from "../core/fn.js";
import { listMethods } from "../core/methods.js";
import { WrenClass, WrenObject } from "../core/object.js";
import { decodeText } from "../core/utf8.js";
import type { Realm } from "../program/realm.js";
import { awaitWren, callWren } from "./call-wren.js";
import { toJs } from "./convert.js";
import { type Fields, fieldsOf, viewOf } from "./fields.js";
import { type Backed, identitiesOf } from "./identities.js";
import { isIterable, iterate } from "./iteration.js";
import { jsonWriterFor } from "./json.js";
import { describeMembers } from "./members.js";

export function wrapFunction(fn: WrenFn, realm: Realm): object {
  const calling =
    (call: typeof callWren) =>
    (...args: unknown[]): unknown =>
      call(realm, fn, `call_${Math.min(args.length, MAX_ARITY)}`, args.slice(0, MAX_ARITY));
  const wrapper = Object.defineProperties(calling(callWren), {
    length: { value: fn.arity },
    $async: { value: calling(awaitWren) },
  });
  identitiesOf(realm).pair(fn, wrapper);
  return wrapper;
}

function unwrap(wrapper: object, realm: Realm): WrenObject {
  const target = identitiesOf(realm).find(wrapper);
  if (target === undefined) throw new TypeError("A Wren method was called without its object. Bind it first.");
  return target;
}

function stateOf(target: Backed, realm: Realm): Fields {
  const foreign = target.foreignObject;
  const fields = fieldsOf(target, (value) => toJs(value, realm));
  return Object.assign(fields, foreign && { foreign });
}

function newPrototype(example: WrenObject, realm: Realm): object {
  const members = describeMembers(listMethods(example), (wrapper, name, args) =>
    callWren(realm, unwrap(wrapper, realm), name, args),
  );
  members[Symbol.toStringTag] = { value: example.$class.name };
  members[Symbol.for("nodejs.util.inspect.custom")] = {
    value(this: object): unknown {
      // The prototype itself can be shown too.
      const target = identitiesOf(realm).wrenFaces.get(this);
      if (target instanceof WrenClass) return `[class ${decodeText(target.name)}]`;
      return target ? viewOf(target, decodeText(target.$class.name), stateOf(target, realm)) : this;
    },
  };
  members.$fields = { ...fieldsProperty(realm), enumerable: false };
  members.$async = {
    get(this: object): object {
      const target = unwrap(this, realm);
      return Object.create(
        null,
        describeMembers(listMethods(target), (_, name, args) => awaitWren(realm, target, name, args)),
      );
    },
  };
  const writeJson = jsonWriterFor(example, realm);
  if (writeJson !== undefined) {
    members.toJSON = {
      value(this: object, key: unknown): unknown {
        const data = writeJson(unwrap(this, realm), key) as { toJSON?: unknown } | null;
        // JSON would not ask a second time, of a sequence or a Map.
        return data !== this && typeof data?.toJSON === "function" ? data.toJSON(key) : data;
      },
    };
  }
  if (isIterable(example)) {
    members[Symbol.iterator] = {
      value(this: object): Iterator<unknown> {
        return iterate(unwrap(this, realm), realm);
      },
    };
  }
  if (example instanceof WrenClass) {
    members[Symbol.hasInstance] = {
      value(this: object, candidate: object): boolean {
        const instance = identitiesOf(realm).find(candidate);
        return instance !== undefined && WrenObject.prototype.$is.call(instance, unwrap(this, realm));
      },
    };
  }
  return Object.defineProperties({}, members);
}

/** Deep comparisons read a symbol, which `structuredClone`, `Object.keys` and `for…in` pass over. */
const FIELDS = Symbol("fields");

/** It must be each wrapper's own. They share the getter, or V8 would give each a shape of its own. */
const fieldsProperties = new WeakMap<Realm, PropertyDescriptor>();

function fieldsProperty(realm: Realm): PropertyDescriptor {
  const property = fieldsProperties.get(realm) ?? {
    enumerable: true,
    get(this: object): Fields | undefined {
      const target = identitiesOf(realm).wrenFaces.get(this);
      return target && stateOf(target, realm);
    },
    // `Object.assign` copies symbols too.
    set(): void {},
  };
  fieldsProperties.set(realm, property);
  return property;
}

export function wrapObject(target: WrenObject, realm: Realm): object {
  const identities = identitiesOf(realm);
  const prototype = identities.wrapperPrototypes.get(target.$class) ?? newPrototype(target, realm);
  identities.wrapperPrototypes.set(target.$class, prototype);
  const wrapper: object = Object.defineProperty(Object.create(prototype), FIELDS, fieldsProperty(realm));
  identities.pair(target, wrapper);
  return wrapper;
}
