import { type Abort, newAbort } from "../fibers/abort.js";
import { done } from "../fibers/driver.js";
import type { Result } from "../fibers/state.js";
import { type Methods, superOf } from "./classes.js";
import { type Value, WrenObject } from "./object.js";
import { signatureOf } from "./signatures.js";

export type Method = (this: WrenObject, ...values: Value[]) => Result;

/** A JavaScript value has a method for any name. */
type Answering = WrenObject & { answerMissing?(name: string, values: Value[]): Result };

/** A stub knows the name that it stands in for. */
type MethodOrStub = Method & { missingName?: string };

/** A program may ask again and again whether a value has a method, by trying it. */
const signatures = new Map<string, string | undefined>();

function missingMethodAbort(receiver: WrenObject, name: string): Abort {
  if (!signatures.has(name)) signatures.set(name, signatureOf(name));
  return newAbort(`${receiver.$class.name} does not implement '${signatures.get(name)}'.`, { receiver, name });
}

export function abortForMissingMethod(receiver: WrenObject, name: string): never {
  throw missingMethodAbort(receiver, name);
}

/** V8 copies a prototype's layout for each name that it gains, and past 1,020 optimises no code that depends on it. */
const STUBS_TO_A_PROTOTYPE = 200;
let stubCount = 0;
let stubHolder: object = WrenObject.prototype;

function addStubHolder(): void {
  const parent = {};
  // V8 keeps a new prototype as a slow dictionary, until something looks through it from just below.
  for (const _ in Object.create(parent));
  Object.setPrototypeOf(stubHolder, parent);
  stubHolder = parent;
}

/**
 * Puts a stub on the root prototype for each of the space-separated names that a module sends.
 * A call site then needs no check, and evaluates its arguments before it fails, as in Wren.
 */
export function declareSends(names: string): void {
  for (const name of names.split(" ")) {
    if (name in WrenObject.prototype) continue;
    const stub: MethodOrStub = function (this: Answering, ...values) {
      WITH_useJs: if (this.answerMissing) return this.answerMissing(name, values);
      throw missingMethodAbort(this, name);
    };
    stub.missingName = name;
    MANY_STUBS: if (++stubCount % STUBS_TO_A_PROTOTYPE === 0) addStubHolder();
    Reflect.set(stubHolder, name, stub);
  }
}

function findMethod(receiver: WrenObject, name: string): Method | undefined {
  const method: MethodOrStub | undefined = Reflect.get(receiver, name);
  return method?.missingName === undefined ? method : undefined;
}

/** Aborts if the method that a `super` call in `methods` has found is a stub. */
export function checkSuper({ missingName }: MethodOrStub, methods: Methods): void {
  WITH_baseClassFor: if ((superOf(methods) as Answering).answerMissing) return;
  if (missingName !== undefined) abortForMissingMethod(superOf(methods), missingName);
}

export function hasMethod(receiver: WrenObject, name: string): boolean {
  return findMethod(receiver, name) !== undefined;
}

/** Sends a message whose name is known only at run time. */
export function sendOrPause(receiver: WrenObject, name: string, values: Value[] = []): Result {
  return (findMethod(receiver, name) ?? abortForMissingMethod(receiver, name)).apply(receiver, values);
}

/** The same, for native code that cannot pause. */
export function send(receiver: WrenObject, name: string, values?: Value[]): Value {
  return done(sendOrPause(receiver, name, values));
}

/** The mangled name and the signature of each method that an object responds to. */
export function listMethods(receiver: WrenObject): Map<string, string> {
  const methods = new Map<string, string>();
  for (let holder = receiver; holder instanceof WrenObject || holder === WrenObject.prototype; ) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (name.startsWith("$init_")) continue;
      const signature = signatureOf(name);
      // A method that has not been compiled yet is an accessor, and looking it up would compile it.
      const isPending = Object.getOwnPropertyDescriptor(holder, name)?.get !== undefined;
      if (signature !== undefined && (isPending || typeof findMethod(receiver, name) === "function")) {
        methods.set(name, signature);
      }
    }
    holder = Object.getPrototypeOf(holder);
  }
  return methods;
}
