import type { Local } from "./liveness.js";

/** The parameters of a function's rest. Variables that are never needed at the same site share one. */
export interface Slots {
  names: string[];
  slotOf: Map<Local, string>;
  /** For the start and then for each site: the variable that goes in each slot, if one does. */
  savedAt: (string | undefined)[][];
}

export function assignSlots(locals: readonly Local[], siteCount: number): Slots {
  const slots: Slots = { names: [], slotOf: new Map(), savedAt: [] };
  for (let site = 0; site <= siteCount; site++) slots.savedAt.push([]);
  const takenUntil: number[] = [];
  for (const local of locals) {
    const { name, from, to } = local;
    if (to <= from) continue;
    let slot = takenUntil.findIndex((until) => until <= from);
    // A parameter can keep its own name.
    if (slot < 0) slot = slots.names.push(from < 0 ? name : `$${slots.names.length + 1}`) - 1;
    takenUntil[slot] = to;
    slots.slotOf.set(local, slots.names[slot] as string);
    for (let site = from + 1; site <= to; site++) (slots.savedAt[site] as string[])[slot] = name;
  }
  return slots;
}
