import { overridden } from "../core/classes.js";
import type { Method } from "../core/methods.js";
import type { Value, WrenClass, WrenObject } from "../core/object.js";
import { countParameters, signatureOf } from "../core/signatures.js";
import { encodeText } from "../core/utf8.js";
import { abort } from "../fibers/abort.js";
import { isResuming } from "../fibers/capture.js";
import { type Result, running } from "../fibers/state.js";
import { awaitPromise } from "./call-js.js";
import { fromJs } from "./convert.js";
import { type ForeignFunction, foreignCall } from "./foreign-calls.js";
import { findExport, findMember, foreignMember, isAsyncFunction } from "./foreign-names.js";
import { identitiesOf } from "./identities.js";

/** A mangled name, and what to put around its method, if anything. */
type Declared = string | [name: string, adapt: (method: Method) => Method];

/** The foreign declarations of one class. */
export interface ForeignDeclarations {
  module: string;
  name: string;
  /** Present for a `foreign class`: the initializers, which first construct the JavaScript object. */
  initializers?: Declared[];
  methods: Declared[];
  statics: Declared[];
}

function withAdapters(declared: Declared[] = []): Exclude<Declared, string>[] {
  return declared.map((each) => (typeof each === "string" ? [each, (method) => method] : each));
}

/** The function behind a foreign method, or nothing if the JavaScript side lacks it. */
function findTarget(holder: object, mangled: string, hasOwnFields: boolean): ForeignFunction | undefined {
  const { access, candidates } = foreignMember(mangled);
  // A field that the constructor sets can serve as a getter or a setter, and cannot be seen yet.
  const field = hasOwnFields && access !== "call" ? candidates.at(-1) : undefined;
  const name = candidates.find((candidate) => findMember(holder, candidate) !== undefined) ?? field;
  if (name === undefined) return undefined;
  const member = findMember(holder, name);
  const method = typeof member?.value === "function" ? member.value : undefined;
  if (access === "call" || name === mangled) return method;

  function read(this: Record<string, unknown>): unknown {
    return member !== undefined || Object.hasOwn(this, name as string) ? this[name as string] : undefined;
  }
  function write(this: Record<string, unknown>, value: unknown): unknown {
    if (member?.set) member.set.call(this, value);
    else this[name as string] = value;
    return value;
  }
  return access === "get" ? (method ?? member?.get ?? read) : write;
}

function methodFor(target: ForeignFunction, name: string, holder: object | undefined): Method {
  if (!isAsyncFunction(target)) return foreignCall(target, countParameters(name), holder, fromJs);
  const start = foreignCall(target, countParameters(name), holder, (promise) => promise as Value);
  return function (...values) {
    return awaitPromise(() => start.apply(this, values), fromJs);
  };
}

export function installMethod(prototype: object, name: string, method: Method): void {
  WITH_overridden: if (name === "$is") overridden.is = true;
  // It may override a method that is still an accessor, waiting to be compiled.
  Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });
}

/** Makes each initializer construct the JavaScript object first. */
function bindForeignClass(target: WrenClass, bound: unknown, declared: ForeignDeclarations): void {
  const identities = identitiesOf(running.realm);
  const { prototype } = target.Instance;
  target.sealedAs = "foreign";
  const construct = (...args: unknown[]): object => {
    if (typeof bound === "function") return new (bound as new (...args: unknown[]) => object)(...args);
    throw new Error(`Could not find foreign class '${declared.name}' in module '${declared.module}'.`);
  };
  const pair = (made: unknown, instance: WrenObject): undefined =>
    void identities.pairForeign(instance, made as object);
  for (const [name, adapt] of withAdapters(declared.initializers)) {
    const start = adapt(foreignCall(construct, countParameters(name), declared, pair));
    const original: Method = prototype[name];
    installMethod(prototype, name, function (...values): Result {
      if (!isResuming()) start.apply(this, values);
      return original.apply(this, values);
    });
  }
  if (typeof bound === "function") identities.foreignClasses.set(bound.prototype, target);
}

/** Binds the foreign parts of a class to the export of the same name, if its module has foreign code. */
export function bindForeign(target: WrenClass, exports: object | undefined, declared: ForeignDeclarations): WrenClass {
  running.realm.host.share?.();
  // From here on the program has met JavaScript, even if only primitives cross.
  identitiesOf(running.realm);
  let bound: ReturnType<typeof findExport> | undefined;
  FOREIGN_CODE: bound = exports && findExport(exports, declared.name);
  const isForeignClass = declared.initializers !== undefined;
  if (isForeignClass) bindForeignClass(target, bound, declared);

  const bind = (prototype: WrenObject, holder: object | undefined, names: Declared[], isStatic: boolean): void => {
    for (const [name, adapt] of withAdapters(names)) {
      FOREIGN_CODE: {
        const found = holder && findTarget(holder, name, !isStatic && isForeignClass);
        if (found !== undefined) {
          installMethod(prototype, name, adapt(methodFor(found, name, isStatic ? holder : undefined)));
          continue;
        }
      }
      abort(
        `Could not find foreign method '${signatureOf(name)}' for class ${prototype.$class.name} ` +
          `in module '${encodeText(declared.module)}'.`,
      );
    }
  };
  bind(target.Instance.prototype, bound && Reflect.get(bound, "prototype"), declared.methods, false);
  bind(Object.getPrototypeOf(target), bound, declared.statics, true);
  return target;
}
