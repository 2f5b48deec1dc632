// Joins the two halves of the core library: the one in TypeScript and the one in `core.wren`.
import { running } from "../fibers/state.js";
import { $module as defineCore } from "../generated/core.js";
import { adopt, include } from "./classes.js";
import { expectLimit } from "./counts.js";
import { List, WrenList } from "./list.js";
import type { Value, WrenClass } from "./object.js";
import { Range } from "./range.js";
import { StringByteSequence, StringClass, StringCodePointSequence } from "./string.js";
import { flattened } from "./substrings.js";
import { expectString } from "./validate.js";
import { loadClasses } from "./wren-classes.js";

const coreClass = loadClasses(defineCore);

export const Sequence: WrenClass = coreClass("Sequence");
export const MapSequence: WrenClass = coreClass("MapSequence");
export const SkipSequence: WrenClass = coreClass("SkipSequence");
export const TakeSequence: WrenClass = coreClass("TakeSequence");
export const WhereSequence: WrenClass = coreClass("WhereSequence");
export const System: WrenClass = coreClass("System");

/** @wren static Sequence */
class SequenceNatives {
  expectCount__1(count: Value): Value {
    return expectLimit(count);
  }
  flatten__1(text: Value): string {
    return flattened(expectString(text, "Argument"));
  }
}

export function printable(text: Value): string {
  return typeof text === "string" ? text : "[invalid toString]";
}

/** @wren static System */
class SystemNatives {
  /** Seconds since the program started, for timing. */
  $get_clock(): number {
    return performance.now() / 1000;
  }
  // The host's collector keeps its own time.
  /** Asks for garbage to be collected. JavaScript decides that for itself. */
  gc_0(): undefined {}
  writeString__1(text: Value): Value {
    running.realm.host.write(printable(text));
    return text;
  }
  writeLine__1(text: Value): undefined {
    running.realm.host.writeLine(printable(text));
  }
}

include(Object.getPrototypeOf(Sequence), SequenceNatives);
include(Object.getPrototypeOf(System), SystemNatives);
include(WrenList.prototype, coreClass("ListCallbacks").Instance);
adopt(List, Sequence);
adopt(Range, Sequence);
adopt(StringClass, Sequence);
adopt(StringByteSequence, Sequence);
adopt(StringCodePointSequence, Sequence);
