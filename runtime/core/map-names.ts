import type { Value } from "./object.js";

const PLACES = 256;
const NONE = 0;
const SEVERAL = -1;

function placeOf(name: string): number {
  const { length } = name;
  return (37 * length + 7 * name.charCodeAt(0) + name.charCodeAt(length - 1)) & (PLACES - 1);
}

/** In a table of names, a name's length and its two ends mostly tell its slot, sooner than a JavaScript Map does. */
export class NameHints {
  /** A slot plus one, NONE or SEVERAL. */
  private readonly hints = new Int16Array(PLACES);

  constructor(
    private readonly slots: Value[],
    private readonly slotsByKey: Map<unknown, number>,
  ) {
    for (const [key, slot] of slotsByKey) this.add(key, slot);
  }

  add(key: unknown, slot: number): void {
    if (typeof key !== "string") return;
    const place = placeOf(key);
    this.hints[place] = this.hints[place] === NONE ? slot + 1 : SEVERAL;
  }

  /** The slot of a name, or -1. The hint of one that has been removed leads to a gap. */
  find(name: string): number {
    const hint = this.hints[placeOf(name)] as number;
    if (hint === NONE) return -1;
    if (hint === SEVERAL) return this.slotsByKey.get(name) ?? -1;
    const held = this.slots[hint - 1];
    return typeof held === "string" && held === name ? hint - 1 : -1;
  }
}
