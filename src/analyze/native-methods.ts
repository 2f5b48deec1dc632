// The methods of the runtime that are written in TypeScript, with the results that they declare.
import { NATIVE_SIDES } from "../generated/native-methods.js";
import { ANY, BOOL, FIBER, FN, LIBRARY, LIST, MAP, NULL, NUM, RANGE, STRING, type Types } from "./value-types.js";

/** One side of a class, as the package's build reads it from the runtime. */
export interface NativeSide {
  /** A name that ends in a dot stands for a class's static side. */
  name: string;
  /** The built-in module that it is in, unless that is the core. */
  module?: string;
  /** Signatures, by the classes that they may give. Both are separated by spaces. */
  results: Record<string, string>;
}

export interface NativeClass extends Omit<NativeSide, "results"> {
  receivers: Types;
  results: [result: Types, signatures: string][];
}

/** Any other class of the library is one of the kind `LIBRARY`. */
export const TYPES_BY_CLASS: Readonly<Record<string, Types>> = {
  Object: ANY,
  Null: NULL,
  Bool: BOOL,
  Num: NUM,
  String: STRING,
  List: LIST,
  Map: MAP,
  Range: RANGE,
  Fn: FN,
  Fiber: FIBER,
};

function typesOf(names: string): Types {
  return names.split(" ").reduce((types, name) => (name ? types | (TYPES_BY_CLASS[name] ?? LIBRARY) : types), 0);
}

const ALL: NativeClass[] = NATIVE_SIDES.map((side) => ({
  ...side,
  receivers: typesOf(side.name),
  results: Object.entries(side.results).map(([names, signatures]) => [typesOf(names), signatures]),
}));

const resultsOf = (wanted: string): NativeClass["results"] => ALL.find(({ name }) => name === wanted)?.results ?? [];

/** What every value inherits. */
export const OBJECT_METHODS: NativeClass["results"] = resultsOf("Object");

/** What every class answers besides. */
export const CLASS_METHODS: NativeClass["results"] = resultsOf("Class");

export const NATIVE_CLASSES: readonly NativeClass[] = ALL.filter(({ name }) => name !== "Object" && name !== "Class");
