/** A binary heap: adding an item and taking the first both take logarithmic time. */
export class Heap<Item> {
  private readonly items: Item[] = [];

  constructor(private readonly precedes: (left: Item, right: Item) => boolean) {}

  get first(): Item | undefined {
    return this.items[0];
  }

  add(item: Item): void {
    this.raise(item, this.items.length);
  }

  /** The hole sinks to a leaf, and the last item rises from there, which is seldom far. */
  takeFirst(): Item | undefined {
    const { items, first } = this;
    const last = items.pop() as Item;
    if (items.length === 0) return first;
    let hole = 0;
    for (let child = 1; child < items.length; child = 2 * hole + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1] as Item, items[child] as Item)) child++;
      items[hole] = items[child] as Item;
      hole = child;
    }
    this.raise(last, hole);
    return first;
  }

  private raise(item: Item, from: number): void {
    const { items } = this;
    let hole = from;
    for (; hole > 0 && this.precedes(item, items[(hole - 1) >> 1] as Item); hole = (hole - 1) >> 1) {
      items[hole] = items[(hole - 1) >> 1] as Item;
    }
    items[hole] = item;
  }
}
