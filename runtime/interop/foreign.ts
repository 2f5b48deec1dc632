import { overridden } from "../core/classes.js";
import type { Method } from "../core/methods.js";
import type { Value, WrenClass, WrenObject } from "../core/object.js";
import { signatureOf } from "../core/signatures.js";
import { encodeText } from "../core/utf8.js";
import { abort } from "../fibers/abort.js";
import { type Result, running } from "../fibers/state.js";
import { awaitJs, callJs, invokeJs, type JsAction } from "./call-js.js";
import { toJs } from "./convert.js";
import { findExport, findMember, foreignMember, isAsyncFunction } from "./foreign-names.js";
import { identitiesOf } from "./identities.js";

/** The foreign declarations of one class, by mangled name. */
export interface ForeignDeclarations {
  module: string;
  name: string;
  /** Present for a `foreign class`: the initializers, which first construct the JavaScript object. */
  initializers?: string[];
  methods: string[];
  statics: string[];
}

type ActionOn = (self: object) => JsAction;

/** Makes the action for a foreign method, or gives nothing if the JavaScript side lacks it. */
function findAction(holder: object, mangled: string, hasOwnFields: boolean): [ActionOn, boolean] | undefined {
  const { access, candidates } = foreignMember(mangled);
  // A field that the constructor sets can serve as a getter or a setter, and cannot be seen yet.
  const field = hasOwnFields && access !== "call" ? candidates.at(-1) : undefined;
  const name = candidates.find((candidate) => findMember(holder, candidate) !== undefined) ?? field;
  if (name === undefined) return undefined;
  const member = findMember(holder, name);
  const method: unknown = member?.value;

  if (access === "call" || name === mangled) {
    if (typeof method !== "function") return undefined;
    return [(self) => (args) => Reflect.apply(method, self, args), isAsyncFunction(method)];
  }
  if (access === "get") {
    if (typeof method === "function") return [(self) => () => Reflect.apply(method, self, []), isAsyncFunction(method)];
    if (member === undefined) return [(self) => () => Object.getOwnPropertyDescriptor(self, name)?.value, false];
    return [(self) => () => (member.get ? member.get.call(self) : Reflect.get(self, name)), false];
  }
  const assign: ActionOn = (self) => (args) => {
    if (member?.set) member.set.call(self, args[0]);
    else Object.assign(self, { [name]: args[0] });
    return args[0];
  };
  return [assign, false];
}

function install(
  prototype: object,
  name: string,
  actionFor: (receiver: WrenObject) => JsAction,
  isAsync: boolean,
): void {
  const method: Method = function (...values) {
    return isAsync ? awaitJs(values, actionFor(this)) : callJs(values, actionFor(this), true);
  };
  WITH_overridden: if (name === "$is") overridden.is = true;
  // It may override a method that is still an accessor, waiting to be compiled.
  Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });
}

/** Makes an initializer construct the JavaScript object first. */
function constructBefore(prototype: object, initializer: string, construct: JsAction): void {
  const original: Method = Reflect.get(prototype, initializer);
  Reflect.set(prototype, initializer, function (this: WrenObject, ...values: Value[]): Result {
    identitiesOf(running.realm).pairForeign(this, invokeJs(values, construct, true) as object);
    return original.apply(this, values);
  });
}

function bindForeignClass(target: WrenClass, bound: unknown, declared: ForeignDeclarations): void {
  target.sealedAs = "foreign";
  const construct: JsAction = (args) => {
    if (typeof bound === "function") return Reflect.construct(bound, args);
    throw new Error(`Could not find foreign class '${declared.name}' in module '${declared.module}'.`);
  };
  for (const name of declared.initializers ?? []) constructBefore(target.Instance.prototype, name, construct);
  if (typeof bound === "function") identitiesOf(running.realm).foreignClasses.set(bound.prototype, target);
}

/** Binds the foreign parts of a class to the export of the same name, if its module has foreign code. */
export function bindForeign(target: WrenClass, exports: object | undefined, declared: ForeignDeclarations): WrenClass {
  const { realm } = running;
  realm.host.share?.();
  const bound = exports && findExport(exports, declared.name);
  const isForeignClass = declared.initializers !== undefined;
  if (isForeignClass) bindForeignClass(target, bound, declared);

  const bind = (prototype: WrenObject, holder: object | undefined, names: string[], selfOf?: typeof foreignSelf) => {
    for (const name of names) {
      const [actionOn, isAsync] =
        (holder && findAction(holder, name, selfOf !== undefined && isForeignClass)) ??
        abort(
          `Could not find foreign method '${signatureOf(name)}' for class ${prototype.$class.name} ` +
            `in module '${encodeText(declared.module)}'.`,
        );
      install(prototype, name, (receiver) => actionOn(selfOf?.(receiver) ?? (holder as object)), isAsync);
    }
  };
  const foreignSelf = (receiver: WrenObject): object => toJs(receiver, realm, true) as object;
  bind(target.Instance.prototype, bound && Reflect.get(bound, "prototype"), declared.methods, foreignSelf);
  bind(Object.getPrototypeOf(target), bound, declared.statics);
  return target;
}
