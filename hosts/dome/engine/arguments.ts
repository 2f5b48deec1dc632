// Checks the arguments of foreign methods, with DOME's messages.

/** Farther than any canvas reaches, and small enough for an engine to keep as an integer. */
const FAR = 1e9;

function refuse(name: string, type: string): never {
  throw new TypeError(`"${name}" was not ${type}`);
}

export function number(value: unknown, name: string): number {
  return typeof value === "number" ? value : refuse(name, "NUM");
}

export function text(value: unknown, name: string): string {
  return typeof value === "string" ? value : refuse(name, "STRING");
}

export function flag(value: unknown, name: string): boolean {
  return typeof value === "boolean" ? value : refuse(name, "BOOL");
}

export function bytes(value: unknown, name: string): Uint8Array {
  return value instanceof Uint8Array ? value : refuse(name, "STRING");
}

/** Cuts a coordinate towards zero. One that is not a number lands off the canvas. */
export function truncated(value: unknown, name: string): number {
  const exact = number(value, name);
  return exact > -FAR ? (exact < FAR ? exact | 0 : FAR) : -FAR;
}

/** Rounds a coordinate as C does, with halves away from zero. */
export function rounded(value: unknown, name: string): number {
  const exact = number(value, name);
  // Whole numbers are the usual case, and need no arithmetic in doubles.
  if ((exact | 0) === exact) return exact | 0;
  return truncated(exact < 0 ? exact - 0.5 : exact + 0.5, name);
}

/** A colour has red in its lowest byte and alpha in its highest. It is kept signed, as a small integer. */
export function color(value: unknown, name = "color"): number {
  return number(value, name) | 0;
}
