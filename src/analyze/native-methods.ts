// The methods of the runtime that are written in TypeScript, with their results. A test holds both against the runtime.
import { ANY, BOOL, FIBER, FN, LIBRARY, LIST, MAP, NULL, NUM, RANGE, STRING, type Types } from "./value-types.js";

export interface NativeClass {
  /** A name that ends in a dot stands for a class's static side. */
  name: string;
  receivers: Types;
  /** The built-in module that it is in, unless that is the core. */
  module?: string;
  results: [result: Types, signatures: string][];
}

const CURSOR = NUM | BOOL;
const ITERATE: [Types, string] = [CURSOR, "iterate(_)"];

/** What every value inherits. */
export const OBJECT_METHODS: NativeClass["results"] = [
  [BOOL, "! ==(_) !=(_) is(_)"],
  [STRING, "toString"],
  [ANY, "type"],
];

/** What every class answers besides. */
export const CLASS_METHODS: NativeClass["results"] = [
  [STRING, "name"],
  [ANY, "supertype attributes"],
];

const library = (name: string, results: NativeClass["results"], module?: string): NativeClass => ({
  name,
  receivers: LIBRARY,
  results,
  ...(module && { module }),
});

export const NATIVE_CLASSES: readonly NativeClass[] = [
  {
    name: "Num",
    receivers: NUM,
    results: [
      [NUM, "+(_) -(_) *(_) /(_) %(_) &(_) |(_) ^(_) <<(_) >>(_) - ~ min(_) max(_) clamp(_,_) pow(_) atan(_)"],
      [NUM, "abs acos asin atan cbrt ceil cos exp floor fraction log log2 round sign sin sqrt tan truncate"],
      [BOOL, "<(_) >(_) <=(_) >=(_) isInteger isNan isInfinity"],
      [RANGE, "..(_) ...(_)"],
    ],
  },
  {
    name: "String",
    receivers: STRING,
    results: [
      [STRING, "+(_) *(_) [_] bytesAt(_) iteratorValue(_) replace(_,_)"],
      [STRING, "trim() trim(_) trimStart() trimStart(_) trimEnd() trimEnd(_)"],
      [NUM, "count indexOf(_) indexOf(_,_) byteCount_ byteAt_(_) codePointAt_(_)"],
      [BOOL, "isEmpty contains(_) startsWith(_) endsWith(_)"],
      [LIST, "toList split(_)"],
      [LIBRARY, "bytes codePoints"],
      [CURSOR, "iterate(_) iterateByte_(_)"],
    ],
  },
  {
    name: "List",
    receivers: LIST,
    results: [
      [ANY, "[_] [_]=(_) add(_) insert(_,_) iteratorValue(_) remove(_) removeAt(_)"],
      [LIST, "*(_) toList addCore_(_)"],
      [NUM, "count indexOf(_)"],
      [BOOL, "isEmpty addList_(_) sortNumbers_()"],
      [NULL, "clear() swap(_,_)"],
      ITERATE,
    ],
  },
  {
    name: "Map",
    receivers: MAP,
    results: [
      [ANY, "[_] [_]=(_) remove(_) keyIteratorValue_(_) valueIteratorValue_(_)"],
      [LIBRARY, "keys values iteratorValue(_)"],
      [MAP, "addCore_(_,_)"],
      [NUM, "count"],
      [BOOL, "containsKey(_) isEmpty"],
      [NULL, "clear()"],
      ITERATE,
    ],
  },
  {
    name: "Range",
    receivers: RANGE,
    results: [[NUM, "from to min max"], [BOOL, "isInclusive"], [ANY, "iteratorValue(_)"], ITERATE],
  },
  { name: "Fn", receivers: FN, results: [[NUM, "arity"]] },
  {
    name: "Fiber",
    receivers: FIBER,
    results: [
      [ANY, "error call() call(_) try() try(_) transfer() transfer(_) transferError(_)"],
      [BOOL, "isDone"],
    ],
  },
  library("StringByteSequence", [[NUM | LIST, "[_]"], [NUM, "count iteratorValue(_)"], ITERATE]),
  library("StringCodePointSequence", [[NUM, "[_] count iteratorValue(_)"], ITERATE]),
  library("MapKeySequence", [[ANY, "iteratorValue(_)"], [NUM, "count"], [LIST, "toList"], ITERATE]),
  library("MapEntry", [[ANY, "key value part_(_)"]]),
  library("MapEntry.", [[LIBRARY, "new(_,_)"]]),
  library("StringByteSequence.", [[LIBRARY, "new(_)"]]),
  library("Object.", [[BOOL, "same(_,_)"]]),
  library("Num.", [
    [NUM, "infinity nan pi tau largest smallest maxSafeInteger minSafeInteger"],
    [NUM | NULL, "fromString(_)"],
  ]),
  library("String.", [[STRING, "fromByte(_) fromCodePoint(_)"]]),
  library("List.", [[LIST, "new() filled(_,_)"]]),
  library("Map.", [[MAP, "new()"]]),
  library("Fn.", [[FN, "new(_)"]]),
  library("Fiber.", [
    [FIBER, "new(_) current"],
    [LIBRARY, "abort(_)"],
    [ANY, "yield() yield(_) suspend()"],
  ]),
  library("Sequence.", [[ANY, "expectCount_(_)"]]),
  library("System.", [
    [NUM, "clock"],
    [NULL, "gc() writeLine_(_)"],
    [ANY, "writeString_(_)"],
  ]),
  library(
    "Stat",
    [
      [NUM, "blockCount blockSize device group inode linkCount mode size specialDevice user"],
      [BOOL, "isFile isDirectory"],
    ],
    "io",
  ),
  library("Stat.", [[LIBRARY, "path(_)"]], "io"),
  library("FileFlags.", [[NUM, "readOnly writeOnly readWrite sync create truncate exclusive"]], "io"),
  library(
    "Platform.",
    [
      [STRING, "name homePath"],
      [BOOL, "isWindows isPosix"],
    ],
    "os",
  ),
  library(
    "Process.",
    [
      [LIST, "allArguments arguments"],
      [STRING, "cwd version"],
      [NUM, "pid ppid"],
      [0, "exit() exit(_)"],
    ],
    "os",
  ),
];
