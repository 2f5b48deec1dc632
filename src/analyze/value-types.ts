import type { ValueSource } from "./symbols.js";

/** A set of kinds of value, one bit for each. It is empty for an expression that never gives a value. */
export type Types = number;

export const NULL = 1;
export const BOOL = 2;
export const NUM = 4;
export const STRING = 8;
export const LIST = 16;
export const MAP = 32;
export const RANGE = 64;
export const FN = 128;
export const FIBER = 256;
/** A class that the program declares. */
export const CLASS = 512;
/** An instance of one. */
export const INSTANCE = 1024;
/** Any other object of the core library or a built-in module, their classes included. */
export const LIBRARY = 2048;

export const ANY = 4095;
export const PRIMITIVE = NULL | BOOL | NUM | STRING;
export const OBJECT = ANY & ~PRIMITIVE;

/** What can be told of a value by the look of it. */
export function typesOfSource(source: ValueSource): Types {
  if (typeof source === "string") return source === "null" ? NULL : ANY;
  switch (source.type) {
    case "Literal": {
      const { value } = source;
      return typeof value === "number" ? NUM : typeof value === "string" ? STRING : value === null ? NULL : BOOL;
    }
    case "List":
      return LIST;
    case "Map":
      return MAP;
    default:
      return ANY;
  }
}

/** Whether there are values, and all are of the allowed kinds. */
export function isOnly(types: Types, allowed: Types): boolean {
  return types !== 0 && (types & ~allowed) === 0;
}
