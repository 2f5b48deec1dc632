// The Wren method that calls one member of foreign code.
import type { Method } from "../core/methods.js";
import type { Value, WrenObject } from "../core/object.js";
import { running } from "../fibers/state.js";
import { abortForThrown } from "./call-js.js";
import { type Dialect, toJs } from "./convert.js";
import type { Backed } from "./identities.js";

/** Any function of foreign code, which is called with its object as `this`. */
export type ForeignFunction = (...args: unknown[]) => unknown;

/**
 * An instance of a foreign class has two faces: foreign code gets its own object back, and any other code gets a
 * wrapper, which also has the methods written in Wren.
 */
export const FOREIGN: Dialect = { standInFor: (value: Backed) => value.foreignObject };

function otherToForeign(value: Value): unknown {
  return (value as Backed | undefined)?.foreignObject ?? toJs(value, running.realm, FOREIGN);
}

function out(value: Value): unknown {
  return typeof value === "number" ? value : otherToForeign(value);
}

/** The usual numbers of arguments are written out, since a list of them would take most of a call's time. */
function spreading(target: ForeignFunction, count: number): (self: unknown, ...values: Value[]) => unknown {
  const usual: ReturnType<typeof spreading>[] = [
    (self) => target.call(self),
    (self, a) => target.call(self, out(a)),
    (self, a, b) => target.call(self, out(a), out(b)),
    (self, a, b, c) => target.call(self, out(a), out(b), out(c)),
    (self, a, b, c, d) => target.call(self, out(a), out(b), out(c), out(d)),
    (self, a, b, c, d, e) => target.call(self, out(a), out(b), out(c), out(d), out(e)),
  ];
  return usual[count] ?? ((self, ...values) => Reflect.apply(target, self, values.slice(0, count).map(out)));
}

/** `holder` is the `this` of a static method. `finish` makes the result of what JavaScript gives. */
export function foreignCall(
  target: ForeignFunction,
  count: number,
  holder: object | undefined,
  finish: (result: unknown, receiver: WrenObject) => Value,
): Method {
  const call = spreading(target, count);
  // The name survives minifying, and marks where JavaScript's own calls end in a stack.
  return {
    callForeign(this: Backed, ...values: Value[]): Value {
      // JavaScript may print too.
      running.realm.host.flush();
      try {
        return finish(call(holder ?? this.foreignObject ?? out(this), ...values), this);
      } catch (thrown) {
        abortForThrown(thrown);
      }
    },
  }.callForeign;
}
