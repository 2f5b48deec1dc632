// The state of a Wren object, for JavaScript's ways to compare and show objects, which read only own properties.
import { type Value, WrenClass, WrenObject } from "../core/object.js";
import { WrenFiber } from "../fibers/fiber-object.js";

type Entry = [name: string, value: unknown];

export type Fields = Record<string, unknown>;

const serials = new WeakMap<WrenObject, number>();
let lastSerial = 0;

function serialOf(target: WrenObject): number {
  if (!serials.has(target)) serials.set(target, ++lastSerial);
  return serials.get(target) as number;
}

function isWrenValue(value: unknown): value is Value {
  return value instanceof WrenObject || (typeof value !== "object" && typeof value !== "function");
}

/** An object whose state is not made of Wren values gets an `id` instead, and so equals only itself. */
export function fieldsOf(target: WrenObject, convert: (value: Value) => unknown): Fields {
  const fields: Fields = {};
  const entries: Entry[] = Object.entries(target).filter(([name]) => name !== "foreignObject");
  if (target instanceof WrenFiber || target instanceof WrenClass || !entries.every(([, value]) => isWrenValue(value))) {
    return Object.assign(fields, { id: serialOf(target) });
  }
  for (const [stored, value] of entries) {
    // A subclass's field carries the name of its class, which matters only if a superclass has one like it.
    let name = stored.replace(/\$.*/, "");
    while (Object.hasOwn(fields, name)) name += "$";
    fields[name] = convert(value as Value);
  }
  return fields;
}

const views = new WeakMap<WrenObject, object>();

/** What `console.log` shows. It is the same object each time, which is how Node notices a cycle. */
export function viewOf(target: WrenObject, name: string, fields: Fields): object {
  const view = views.get(target) ?? new (Object.defineProperty(class {}, "name", { value: name }))();
  views.set(target, view);
  return Object.assign(view, fields);
}
