// The JavaScript class that stands for a Wren subclass of a JavaScript one. Its members call Wren's, as blocks are called.
import { sendOrPause } from "../core/methods.js";
import type { Value, WrenClass, WrenObject } from "../core/object.js";
import { countParameters, signatureOf } from "../core/signatures.js";
import { decodeText } from "../core/utf8.js";
import type { Result } from "../fibers/state.js";
import { enterWren } from "../interop/call-wren.js";
import { fromJs } from "../interop/convert.js";
import { identitiesOf } from "../interop/identities.js";
import { iterateSequence } from "../interop/iteration.js";
import { chooseMethod, describeMembers, type Signatures } from "../interop/members.js";
import type { Realm } from "../program/realm.js";
import { callBack } from "./callbacks.js";
import { SENT } from "./crossing.js";
import { isMethodOf, keyFor, readInherited, writeInherited } from "./inherited.js";
import type { Anything } from "./objects.js";
import { construct, type Heir, objectOf, ownerOf } from "./subclasses.js";

const INITIALIZER = "$init_";

function isBase({ Instance }: WrenClass): boolean {
  return Object.hasOwn(Instance.prototype, "jsBase");
}

/** The mangled names that the class and its ancestors in Wren define. */
function namesIn(target: WrenClass): string[] {
  if (isBase(target)) return [];
  return [...Object.getOwnPropertyNames(target.Instance.prototype), ...namesIn(target.supertype as WrenClass)];
}

function signaturesOf(names: string[]): Signatures {
  const pairs = names.map((name) => [name, signatureOf(name) ?? ""] as const);
  return new Map(pairs.filter(([name, signature]) => signature !== "" && !name.startsWith(INITIALIZER)));
}

/** JavaScript passes what it likes, so the method is the one that takes the most of that, or else the shortest. */
function nearestArity(methods: Signatures, name: string): string | undefined {
  if (methods.has(name)) return name;
  const stem = name.replace(/\d+$/, "");
  const counts = Array.from({ length: 17 }, (_, count) => count).filter((count) => methods.has(stem + count));
  const count = counts.findLast((each) => each <= Number(name.slice(stem.length))) ?? counts[0];
  return count === undefined ? undefined : stem + count;
}

function sendWith(receiver: WrenObject, name: string, count: number, args: unknown[]): Result {
  const values: Value[] = [];
  for (let index = 0; index < count; index++) values.push(fromJs(args[index]));
  return sendOrPause(receiver, name, values);
}

function membersFor(
  methods: Signatures,
  receiverOf: (self: object) => WrenObject | undefined,
  realm: Realm,
): PropertyDescriptorMap {
  const counts = new Map([...methods.keys()].map((name) => [name, countParameters(name)]));
  const members = describeMembers(methods, (self, wanted, args) => {
    const receiver = receiverOf(self);
    // Libraries look at the prototype itself.
    if (receiver === undefined && wanted.startsWith("$get_")) return undefined;
    if (receiver === undefined) throw new TypeError("A Wren method was called without its object. Bind it first.");
    const name = nearestArity(methods, wanted) ?? wanted;
    return callBack(realm, () => sendWith(receiver, name, counts.get(name) ?? 0, args));
  });
  for (const member of Object.values(members)) if (member.value) member.writable = true;
  return members;
}

/** A getter overrides a method as a method. The half of an accessor that Wren lacks is the superclass's. */
function asOverride(member: PropertyDescriptor, key: string, base: Anything): PropertyDescriptor {
  if (member.value) return member;
  if (!member.set && isMethodOf(base, key)) return { value: member.get, writable: true, configurable: true };
  return {
    get(this: object): unknown {
      return readInherited(base, this, key);
    },
    set(this: object, value: unknown): void {
      writeInherited(base, this, key, value);
    },
    ...member,
  };
}

function constructFromJs(heir: Heir, initializers: Signatures, args: unknown[], realm: Realm): object {
  if (initializers.size === 0) return construct(heir, args, realm);
  const [wanted, values] = chooseMethod(initializers, "new", args);
  const name = nearestArity(initializers, wanted);
  if (name === undefined)
    throw new TypeError(`${decodeText(heir.$class.name)} has no constructor 'new' that takes this call.`);
  enterWren(realm, () => sendWith(heir, INITIALIZER + name, countParameters(name), values));
  return objectOf(heir, realm);
}

function initializersOf(target: WrenClass): Signatures {
  const names = namesIn(target).filter((name) => name.startsWith(INITIALIZER));
  return signaturesOf(names.map((name) => name.slice(INITIALIZER.length)));
}

function defineOverrides(prototype: object, target: WrenClass, realm: Realm): void {
  const { jsBase } = target.Instance.prototype as Heir;
  const methods = signaturesOf(namesIn(target));
  const heirOf = (self: object): WrenObject | undefined => identitiesOf(realm).find(self) ?? ownerOf(self, realm);
  for (const [name, member] of Object.entries(membersFor(methods, heirOf, realm))) {
    const key = keyFor(name, jsBase);
    Object.defineProperty(prototype, key, asOverride(member, key, jsBase));
  }
  if (!methods.has("iterate_1")) return;
  Reflect.set(prototype, Symbol.iterator, function (this: object) {
    return iterateSequence(heirOf(this) as WrenObject, realm, SENT);
  });
}

function newFace(target: WrenClass, realm: Realm): object {
  const initializers = initializersOf(target);
  class Face extends (classFaceOf(target.supertype as WrenClass, realm) as ObjectConstructor) {
    // @ts-expect-error: Wren's constructor calls the superclass's
    // biome-ignore lint/correctness/noUnreachableSuper: the same
    constructor(...args: unknown[]) {
      const heir = new target.Instance() as Heir;
      heir.newTarget = new.target;
      // biome-ignore lint/correctness/noConstructorReturn: the object is the one that `super(…)` has made in Wren
      return constructFromJs(heir, initializers, args, realm);
    }
  }
  defineOverrides(Face.prototype, target, realm);
  const statics = signaturesOf(Object.getOwnPropertyNames(Object.getPrototypeOf(target)));
  const name = { value: decodeText(target.name) };
  Object.defineProperties(Face, { name, ...membersFor(statics, () => target, realm) });
  identitiesOf(realm).pair(target, Face);
  return Face;
}

export function classFaceOf(target: WrenClass, realm: Realm): unknown {
  if (isBase(target)) return (target.Instance.prototype as Heir).jsBase;
  return identitiesOf(realm).jsFaces.get(target) ?? newFace(target, realm);
}

/** Whether a class's face has a member of that name. */
export function overrides(target: WrenClass, name: string): boolean {
  return [...signaturesOf(namesIn(target)).values()].some((signature) => signature.replace(/\W.*/, "") === name);
}
