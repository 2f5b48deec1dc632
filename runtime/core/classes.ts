import { abort } from "../fibers/abort.js";
import { areSame } from "./equality.js";
import { type InstanceConstructor, type Value, WrenClass, WrenObject } from "./object.js";

/** A JavaScript class, seen only as a holder of methods. */
export interface Methods {
  prototype: object;
  /** For `super` in code that stands outside its class, where asking for the prototype would be slow. */
  $super?: object;
}

/** A class of the program that has one of these names is only tested more slowly. */
const HOLDING_PRIMITIVES = ["Object", "Sequence", "Num", "String", "Bool", "Null"];

function describe(target: WrenClass, name: string, supertype: WrenClass | undefined): WrenClass {
  target.name = name;
  target.supertype = supertype;
  return target;
}

function newMetaclass(name: string): WrenClass {
  const metaclass = describe(new WrenClass(), `${name} metaclass`, Class);
  metaclass.sealedAs = "built-in";
  return metaclass;
}

/**
 * Makes a Wren class from a JavaScript class for its instances and one for its static methods.
 * Neither needs an `extends` clause: V8 constructs a base class faster than a derived one.
 * The hot classes of the runtime use that too, and tell TypeScript with an interface of the same name.
 */
export function defineClass(name: string, Instance: Methods, Statics: Methods = class {}): WrenClass {
  const instances = Instance.prototype as WrenObject;
  const statics = Statics.prototype as WrenClass;
  if (instances !== WrenObject.prototype && !(instances instanceof WrenObject)) {
    Object.setPrototypeOf(instances, WrenObject.prototype);
  }
  Object.setPrototypeOf(statics, WrenClass.prototype);
  const superclass = superOf(Instance);
  Instance.$super = superclass;
  Statics.$super = WrenClass.prototype;
  statics.$class = newMetaclass(name);

  const created = describe(Object.create(statics), name, superclass.$class);
  created.Instance = Instance as InstanceConstructor;
  created.OrdinaryInstance = HOLDING_PRIMITIVES.includes(name) ? undefined : created.Instance;
  instances.$class = created;
  return created;
}

/** Whether any class has overridden `is`. While none has, V8 folds the test of this away. */
export const overridden = { is: false };

/** Like `defineClass`, for a class statement. */
export function declareClass(name: string, Instance: Methods, Statics: Methods = class {}): WrenClass {
  WITH_overridden: if ([Instance, Statics].some(({ prototype }) => Object.hasOwn(prototype, "$is")))
    overridden.is = true;
  return defineClass(name, Instance, Statics);
}

let fieldCount = 0;

/** A class statement that runs twice can inherit from itself, so each run needs new names for its fields. */
export function newFieldName(field: string): string {
  return `${field}$${++fieldCount}`;
}

/** Like `defineClass`, for a class that programs may not inherit from. */
export function defineBuiltIn(name: string, Instance: Methods, Statics?: Methods): WrenClass {
  const created = defineClass(name, Instance, Statics);
  created.sealedAs = "built-in";
  return created;
}

/** A built-in class that has static methods only. */
export function defineStatics(name: string, Statics: Methods): WrenClass {
  return defineBuiltIn(name, class {}, Statics);
}

/** Checks the superclass in a class statement, and gives the JavaScript class to extend. */
export function inherit(name: string, superclass: Value): InstanceConstructor {
  if (!(superclass instanceof WrenClass)) abort(`Class '${name}' cannot inherit from a non-class object.`);
  if (superclass.sealedAs !== undefined) {
    abort(`Class '${name}' cannot inherit from ${superclass.sealedAs} class '${superclass.name}'.`);
  }
  return superclass.Instance;
}

/** Where `super` looks. */
export function superOf(methods: Methods): WrenObject {
  return Object.getPrototypeOf(methods.prototype);
}

/** Copies methods, for a core class that is written partly in TypeScript and partly in Wren. */
export function include(target: object, methods: Methods): void {
  for (const name of Object.getOwnPropertyNames(methods.prototype)) {
    if (name !== "constructor" && name !== "$class") Reflect.set(target, name, Reflect.get(methods.prototype, name));
  }
}

/** Gives a core class its superclass, which is written in Wren and so is defined later. */
export function adopt(subclass: WrenClass, superclass: WrenClass): void {
  subclass.supertype = superclass;
  Object.setPrototypeOf(subclass.Instance.prototype, superclass.Instance.prototype);
}

export const Class: WrenClass = new WrenClass();

/** @wren static Object */
class ObjectStatics {
  /** The built-in equality, which no override of `==` can change. */
  same_2(left: Value, right: Value): boolean {
    return areSame(left, right);
  }
}

export const ObjectClass: WrenClass = defineClass("Object", WrenObject, ObjectStatics);

describe(Class, "Class", ObjectClass);
Class.sealedAs = "built-in";
WrenClass.prototype.$class = Class;
