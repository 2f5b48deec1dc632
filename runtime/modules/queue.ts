/** First in, first out. An array's `shift` would move all of a long one. */
export class Queue<Item> {
  private arriving: Item[] = [];
  /** The next to leave is last. */
  private leaving: Item[] = [];

  get length(): number {
    return this.arriving.length + this.leaving.length;
  }

  push(item: Item): void {
    this.arriving.push(item);
  }

  shift(): Item | undefined {
    const { arriving, leaving } = this;
    if (leaving.length === 0 && arriving.length > 0) {
      this.leaving = arriving.reverse();
      this.arriving = leaving;
    }
    return this.leaving.pop();
  }
}
