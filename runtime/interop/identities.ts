import type { WrenClass, WrenObject } from "../core/object.js";
import type { Realm } from "../program/realm.js";

/** Pairs each object that has crossed the boundary with its face on the other side. */
class Identities {
  readonly jsFaces = new WeakMap<WrenObject, unknown>();
  readonly wrenFaces = new WeakMap<object, WrenObject>();
  /** The JavaScript object behind each instance of a foreign class. */
  readonly foreignObjects = new WeakMap<WrenObject, object>();
  /** Each foreign class, by the prototype of the JavaScript class that it is bound to. */
  readonly foreignClasses = new WeakMap<object, WrenClass>();
  readonly wrapperPrototypes = new WeakMap<WrenClass, object>();

  pair<Wren extends WrenObject, Js>(wren: Wren, js: Js): void {
    this.jsFaces.set(wren, js);
    // A symbol cannot be a weak key, and comes back through `jsFaces` alone.
    if (typeof js === "object" || typeof js === "function") this.wrenFaces.set(js as object, wren);
  }

  pairForeign(instance: WrenObject, foreignObject: object): void {
    this.foreignObjects.set(instance, foreignObject);
    this.wrenFaces.set(foreignObject, instance);
  }
}

const byRealm = new WeakMap<Realm, Identities>();

export function identitiesOf(realm: Realm): Identities {
  const identities = byRealm.get(realm) ?? new Identities();
  byRealm.set(realm, identities);
  return identities;
}
