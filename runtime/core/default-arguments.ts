import { type Closure, callWith, newFn, type WrenFn } from "./fn.js";
import { type Value, WrenObject } from "./object.js";

/** Stands for an argument that was left out, since an explicit null is an argument. */
const OMITTED = new WrenObject();

export function isOmitted(value: Value): boolean {
  return value === OMITTED;
}

/** Lets a function be called with only its first `required` arguments. */
export function withDefaults(full: WrenFn, required: number): WrenFn {
  const complete = (values: Value[]): Value[] => {
    while (values.length < full.arity) values.push(OMITTED);
    return values;
  };
  const closure: Closure = Reflect.get(full, `call_${full.arity}`);
  return newFn(required, (...values) => callWith(closure, complete(values)));
}
