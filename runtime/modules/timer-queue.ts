import type { Realm } from "../program/realm.js";
import { Heap } from "./heap.js";

/** Ranks finished input or output just after a sleep of 0, since libuv looks at its timers first. */
const AFTER_TIMERS_MS = 0.001;
/** `setTimeout` fires at once for anything longer. */
const MAX_DELAY_MS = 2 ** 31 - 1;
/** The event loop gets a turn at least this often while fibers keep sleeping for no time. */
const MAX_SKIPPING_MS = 1;

/** Sleeps that end this close together may all wait for the last of them. */
const GROUP_MS = 1;

interface Sleeper {
  resume(): void;
}

/** Sleepers that came one after another, and wake in turn. */
interface Group {
  /** Decides the order of waking. */
  rank: number;
  /** Decides between equal ranks. */
  serial: number;
  deadline: number;
  /** The latest deadline that may still join. */
  limit: number;
  sleepers: Sleeper[];
  wokenCount: number;
}

function wakesBefore(left: Group, right: Group): boolean {
  return left.rank < right.rank || (left.rank === right.rank && left.serial < right.serial);
}

function hasMetJavaScript({ identities, wrapJs }: Realm): boolean {
  return identities !== undefined || wrapJs !== undefined;
}

/** Gives a function that cancels the call. `setTimeout` takes a millisecond at the least. */
function callAfter(milliseconds: number, action: () => void): () => void {
  if (milliseconds <= AFTER_TIMERS_MS && typeof setImmediate === "function") {
    const immediate = setImmediate(action);
    return () => clearImmediate(immediate);
  }
  const timeout = setTimeout(action, Math.min(Math.ceil(milliseconds), MAX_DELAY_MS));
  return () => clearTimeout(timeout);
}

/**
 * Wakes sleepers in libuv's order, which `setTimeout` does not keep: sleeps that begin in one turn of
 * the event loop count from the same instant, so the shorter ends first, and equal ones end in turn.
 */
class TimerQueue {
  private readonly groups = new Heap(wakesBefore);
  private newest: Group | undefined;
  private serial = 0;
  private turnStart: number | undefined;
  private cancel: (() => void) | undefined;

  constructor(private readonly realm: Realm) {}

  add(milliseconds: number, sleeper: Sleeper): void {
    const now = performance.now();
    if (this.turnStart === undefined) {
      this.turnStart = now;
      queueMicrotask(() => this.endTurn());
    }
    const rank = this.turnStart + milliseconds;
    const deadline = now + milliseconds;
    const { newest } = this;
    if (newest?.rank === rank && deadline < newest.limit) {
      newest.deadline = deadline;
      newest.sleepers.push(sleeper);
      return;
    }
    const limit = deadline + GROUP_MS;
    this.newest = { rank, serial: this.serial++, deadline, limit, sleepers: [sleeper], wokenCount: 0 };
    this.groups.add(this.newest);
  }

  addCompletion(resume: () => void): void {
    this.add(AFTER_TIMERS_MS, { resume });
  }

  /** Forgets the sleepers, so that nothing keeps the process running. */
  clear(): void {
    while (this.groups.first !== undefined) this.groups.takeFirst();
    this.newest = undefined;
    this.cancel?.();
  }

  private endTurn(): void {
    this.turnStart = this.newest = undefined;
    this.cancel?.();
    const next = this.groups.first;
    this.cancel = next && callAfter(next.deadline - performance.now(), () => this.wakeDue());
  }

  private wakeDue(): void {
    const start = performance.now();
    let now = start;
    do {
      this.turnStart = now;
      while (this.isDue(now)) this.takeNext().resume();
      now = performance.now();
      // A turn of Node's event loop is slow, and only a program that has met JavaScript could tell that it is skipped.
    } while (this.isDue(now) && now - start < MAX_SKIPPING_MS && !hasMetJavaScript(this.realm));
    this.endTurn();
  }

  private takeNext(): Sleeper {
    const group = this.groups.first as Group;
    const sleeper = group.sleepers[group.wokenCount++] as Sleeper;
    if (group === this.newest) this.newest = undefined;
    if (group.wokenCount === group.sleepers.length) this.groups.takeFirst();
    return sleeper;
  }

  private isDue(now: number): boolean {
    return (this.groups.first?.deadline ?? Infinity) <= now;
  }
}

const byRealm = new WeakMap<Realm, TimerQueue>();

export function timersOf(realm: Realm): TimerQueue {
  let timers = byRealm.get(realm);
  if (timers === undefined) {
    timers = new TimerQueue(realm);
    byRealm.set(realm, timers);
  }
  return timers;
}
