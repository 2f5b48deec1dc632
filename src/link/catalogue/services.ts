// Which values each of the runtime's Wren methods answers for. The classes are put together as the runtime loads,
// so they are asked once it has.
import type { WrenClass } from "../../../runtime/core/object.js";
import { ANY, BOOL, INSTANCE, LIBRARY, LIST, MAP, NULL, NUM, RANGE, STRING } from "../../analyze/value-types.js";
import { CORE_CLASS, Reach, type Service } from "../parts.js";

const TYPES = new Map(
  Object.entries({ Num: NUM, String: STRING, Bool: BOOL, Null: NULL, List: LIST, Map: MAP, Range: RANGE }),
);
const OTHER_TYPES = [...TYPES.values()].reduce((others, types) => others & ~types, ANY);
/** JavaScript gets a copy, a function or its own value in the place of an instance, if there are any. */
const NEVER_WRAPPED = ["Num", "String", "Bool", "Null", "List", "Map", "Fn", "System", "JavaScriptObject"];
/** For a method of no class that is known, such as one of a built-in module's. */
const UNKNOWN: Service = { types: LIBRARY | INSTANCE, reach: Reach.Objects };

type Methods = { $class?: WrenClass };

function isSequence(candidate: WrenClass | undefined): boolean {
  return candidate !== undefined && (candidate.name === "Sequence" || isSequence(candidate.supertype));
}

function serviceFor(owner: WrenClass, isStatic: boolean): Service {
  const isWrapped = !NEVER_WRAPPED.includes(owner.name);
  const reach = isSequence(owner) ? Reach.Sequences : Reach.Objects;
  // JavaScript comes by a class through the `type` of an instance.
  if (isStatic) return { types: LIBRARY | CORE_CLASS, reach: isWrapped ? reach : Reach.Everything };
  return { types: TYPES.get(owner.name) ?? OTHER_TYPES, reach: isWrapped ? reach : undefined };
}

function union(left: Service | undefined, right: Service): Service {
  const reaches = [left?.reach, right.reach].filter((reach) => reach !== undefined);
  return { types: (left?.types ?? 0) | right.types, reach: reaches.length > 0 ? Math.min(...reaches) : undefined };
}

/** The functions that answer for an object. One that is overridden does not. */
function methodsOf(methods: object): unknown[] {
  const found = new Map<string, unknown>();
  for (let holder: object | null = methods; holder !== null; holder = Object.getPrototypeOf(holder)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (!found.has(name)) found.set(name, value);
    }
  }
  return [...found.values()].filter((value) => typeof value === "function");
}

/** Takes the values of the runtime's top-level variables. What it gives takes the text of a method. */
export function servicesOf(values: unknown[]): (method: string) => Service {
  const services = new Map<string, Service>();
  const add = (methods: object, service: Service): void => {
    for (const text of methodsOf(methods).map(String)) services.set(text, union(services.get(text), service));
  };
  for (const value of values) {
    const { prototype, Instance } = Object(value) as Partial<WrenClass> & { prototype?: Methods };
    const instances: Methods | undefined = prototype ?? Instance?.prototype;
    const owner = instances?.$class;
    if (instances === undefined || owner === undefined || owner.name.endsWith(" metaclass")) continue;
    // An object of the runtime's own, such as an array that is used in place, has no class for anyone to see.
    const isHidden = owner.name === "Object" && instances !== owner.Instance.prototype;
    add(instances, isHidden ? { types: OTHER_TYPES } : serviceFor(owner, false));
    add(Object.getPrototypeOf(owner), serviceFor(owner, true));
  }
  return (method) => services.get(method) ?? UNKNOWN;
}
