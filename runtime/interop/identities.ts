import type { WrenClass, WrenObject } from "../core/object.js";
import type { Realm } from "../program/realm.js";

declare module "../program/realm.js" {
  interface Realm {
    /** Made when an object first crosses to JavaScript or from it. */
    identities?: Identities;
  }
}

/** An instance of a foreign class, or of a subclass of a JavaScript one, holds the JavaScript object behind it. */
export type Backed = WrenObject & { foreignObject?: object };

/** Its subclass puts private fields on any object, since that is what `super` gives. */
class Given {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return object;
  }
}

/** A weak map, kept in a private field of each key. It takes a new key many times faster than a WeakMap does. */
function newOwners() {
  return class Owners extends Given {
    #owner: WrenObject | undefined;

    static get(object: object): WrenObject | undefined {
      return #owner in object ? object.#owner : undefined;
    }
    static set(object: object, owner: WrenObject): void {
      (#owner in object ? object : new Owners(object)).#owner = owner;
    }
  };
}

/** Pairs each object that has crossed the boundary with its face on the other side. */
export class Identities {
  readonly jsFaces = new WeakMap<WrenObject, unknown>();
  readonly wrenFaces = new WeakMap<object, WrenObject>();
  /** Each foreign class, by the prototype of the JavaScript class that it is bound to. */
  readonly foreignClasses = new WeakMap<object, WrenClass>();
  readonly wrapperPrototypes = new WeakMap<WrenClass, object>();
  /** Set once a Wren class inherits from a JavaScript one. Each gives nothing for any other object. */
  declare subclassing?: {
    faceOf(value: WrenObject, realm: Realm): unknown;
    ownerOf(object: unknown, realm: Realm): WrenObject | undefined;
  };
  private owners: ReturnType<typeof newOwners> | undefined;

  /** The Wren object that a JavaScript one stands for, if any. */
  find(js: object): WrenObject | undefined {
    WITH_newOwners: {
      const owner = typeof js === "object" && js !== null ? this.owners?.get(js) : undefined;
      if (owner !== undefined) return owner;
    }
    return this.wrenFaces.get(js);
  }

  pair<Wren extends WrenObject, Js>(wren: Wren, js: Js): void {
    this.jsFaces.set(wren, js);
    // A symbol cannot be a weak key, and comes back through `jsFaces` alone.
    if (typeof js === "object" || typeof js === "function") this.wrenFaces.set(js as object, wren);
  }

  pairForeign(instance: Backed, foreignObject: object): void {
    instance.foreignObject = foreignObject;
    this.owners ??= newOwners();
    // An engine may refuse to add even a private field to a frozen object.
    const takesField = typeof foreignObject === "object" && Object.isExtensible(foreignObject);
    (takesField ? this.owners : this.wrenFaces).set(foreignObject, instance);
  }
}

export function identitiesOf(realm: Realm): Identities {
  realm.identities ??= new Identities();
  return realm.identities;
}
