// Reading the time takes as long as forty turns of a tight loop. So code burns fuel, a unit for each turn and each
// call, and the time is read only when that runs out.
import type { WrenFiber } from "../fibers/fiber-object.js";
import { running } from "../fibers/state.js";
import { abortAtLimit, forgetTries, type Limit } from "./stop.js";

declare module "../program/realm.js" {
  interface Realm {
    clock?: Clock;
  }
}

/** `bulkBytes` is the size of what native methods have made since the last check. */
export const fuel = { left: 0, bulkBytes: 0 };

export const MAX_FUEL = 4096;
const FIRST_FUEL = 64;
/** Where units turn out to be slow, fewer are given, so that the time is read about this often. */
const INTERVAL_MS = 0.25;

/** Holds each stretch that one realm runs for to its limits. */
export class Clock {
  private deadline = 0;
  private bulkBytes = 0;
  private lastRead = 0;
  private portion = FIRST_FUEL;

  /** `interrupted` holds the realm's own fibers that wait for JavaScript. */
  constructor(
    readonly limitMs: number,
    private readonly bulkMegabytes: number,
    private readonly interrupted: readonly (WrenFiber | undefined)[],
  ) {}

  start(): void {
    this.lastRead = performance.now();
    this.deadline = this.lastRead + this.limitMs;
    fuel.left = this.portion = FIRST_FUEL;
    fuel.bulkBytes = this.bulkBytes = 0;
  }

  check(): void {
    const now = performance.now();
    this.bulkBytes += fuel.bulkBytes;
    fuel.bulkBytes = 0;
    if (now > this.deadline) this.stop("milliseconds", `The script ran for more than ${this.limitMs} ms.`);
    if (this.bulkBytes > this.bulkMegabytes * 2 ** 20) {
      this.stop("bulkMegabytes", `The script made more than ${this.bulkMegabytes} MB of lists and strings.`);
    }
    const growth = Math.min(2, INTERVAL_MS / (now - this.lastRead));
    fuel.left = this.portion = Math.min(this.portion * growth + 1, MAX_FUEL) | 0;
    this.lastRead = now;
  }

  private stop(limit: Limit, message: string): never {
    // If JavaScript swallows the error, the next check raises it again.
    fuel.left = 0;
    // The fibers that it has scheduled would start at the next wait, and run away in an innocent call.
    running.realm.scheduled = undefined;
    forgetTries(this.interrupted);
    abortAtLimit(limit, message);
  }

  /** Loads a module. That is the host's work, unless it fails, which a script could have it do again and again. */
  without<Loaded>(load: () => Loaded | undefined): Loaded | undefined {
    this.check();
    const started = performance.now();
    const loaded = load();
    if (loaded !== undefined) this.deadline += performance.now() - started;
    return loaded;
  }
}
