/** Shared by the lists that are still empty. */
export const NONE: readonly never[] = [];

/**
 * Gives the list with one more item, in place or not. Most of the compiler's lists hold one or two, and V8 makes
 * room for 17 when it first pushes to an empty one.
 */
export function plus<Item>(list: readonly Item[], item: Item): Item[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0] as Item, item];
  (list as Item[]).push(item);
  return list as Item[];
}
