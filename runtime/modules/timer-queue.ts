/** `setTimeout` fires at once for anything longer. */
const MAX_DELAY_MS = 2 ** 31 - 1;

interface Sleeper {
  /** Decides the order of waking. */
  rank: number;
  deadline: number;
  wake(): void;
}

/**
 * Wakes sleepers in libuv's order, which `setTimeout` does not keep: sleeps that begin in one turn of
 * the event loop count from the same instant, so the shorter ends first, and equal ones end in turn.
 */
export class TimerQueue {
  /** The next to wake is last. */
  private readonly sleepers: Sleeper[] = [];
  private turnStart: number | undefined;
  private timeout: ReturnType<typeof setTimeout> | undefined;

  add(milliseconds: number, wake: () => void): void {
    const now = performance.now();
    if (this.turnStart === undefined) {
      this.turnStart = now;
      queueMicrotask(() => this.endTurn());
    }
    const sleeper = { rank: this.turnStart + milliseconds, deadline: now + milliseconds, wake };
    this.sleepers.splice(this.sleepers.findLastIndex(({ rank }) => rank > sleeper.rank) + 1, 0, sleeper);
  }

  private endTurn(): void {
    this.turnStart = undefined;
    clearTimeout(this.timeout);
    const next = this.sleepers.at(-1);
    if (next === undefined) return;
    const delay = Math.min(Math.max(Math.ceil(next.deadline - performance.now()), 0), MAX_DELAY_MS);
    this.timeout = setTimeout(() => this.wakeDue(), delay);
  }

  private wakeDue(): void {
    const now = performance.now();
    this.turnStart = now;
    while ((this.sleepers.at(-1)?.deadline ?? Infinity) <= now) this.sleepers.pop()?.wake();
    this.endTurn();
  }
}
