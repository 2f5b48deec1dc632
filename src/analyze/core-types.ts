// What the methods of the core classes are known to return. A send that aborts returns nothing, so it fits any type.

/** "Object" is any value that is no JavaScript primitive, of a class that may be the program's own. */
export type StaticType = "Num" | "Bool" | "String" | "Null" | "List" | "Map" | "Range" | "Object";

const RESULTS: [StaticType, string][] = [
  ["Num", "-(_) /(_) %(_) &(_) |(_) ^(_) <<(_) >>(_) - ~ count count(_) indexOf(_) indexOf(_,_) from to min max"],
  ["Num", "abs acos asin atan atan(_) cbrt ceil cos exp floor fraction log log2 round sign sin sqrt tan truncate"],
  ["Num", "min(_) max(_) clamp(_,_) pow(_)"],
  ["Bool", "<(_) >(_) <=(_) >=(_) ==(_) !=(_) ! is(_) isEmpty isInteger isNan isInfinity isDone"],
  ["Bool", "contains(_) containsKey(_) startsWith(_) endsWith(_)"],
  ["String", "toString join() join(_) replace(_,_) trim() trimStart() trimEnd()"],
  ["List", "toList split(_)"],
  ["Range", "..(_) ...(_)"],
];

/** Signatures that give the same type in every core class that has them. */
export const CORE_RESULTS: ReadonlyMap<string, StaticType> = new Map(
  RESULTS.flatMap(([type, signatures]) => signatures.split(" ").map((text) => [text, type] as const)),
);

/** The results of sends to a core class itself. */
export const STATIC_RESULTS: ReadonlyMap<string, StaticType> = new Map([
  ["List.new()", "List"],
  ["List.filled(_,_)", "List"],
  ["Map.new()", "Map"],
  ["Fn.new(_)", "Object"],
  ["Fiber.new(_)", "Object"],
  ["Num.pi", "Num"],
  ["Num.infinity", "Num"],
  ["Num.largest", "Num"],
  ["Num.maxSafeInteger", "Num"],
  ["String.fromByte(_)", "String"],
  ["String.fromCodePoint(_)", "String"],
]);

export function isPrimitive(type: StaticType | undefined): boolean {
  return type === "Num" || type === "Bool" || type === "String" || type === "Null";
}

export function isObject(type: StaticType | undefined): boolean {
  return type !== undefined && !isPrimitive(type);
}
