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

/** Whether there are values, and all are of the allowed kinds. */
export function isOnly(types: Types, allowed: Types): boolean {
  return types !== 0 && (types & ~allowed) === 0;
}
