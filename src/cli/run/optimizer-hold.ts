// V8 would optimise the compiler, whose work ends before that is done, let alone repaid. Holding it back takes
// a quarter off the cold start of 10,000 lines. Nothing else runs during a hold, so nothing else is slowed.
import { setEngineFlags } from "../../../runtime/host/inlining.js";
import type { ModuleSource } from "../../program/unit.js";

/** With more source than this, it pays to optimise. */
const MOST_BYTES = 1_000_000;

export class OptimizerHold {
  private bytes = 0;
  private isHeld = false;
  /** A release must not undo what the user asked of Node. */
  private isAllowed = !/jitless|opt\b|turbo|lite/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);

  /** Hears of each module that is about to be compiled. */
  note<Found extends ModuleSource | undefined>(found: Found): Found {
    this.bytes += found?.source.bytes.length ?? 0;
    if (this.bytes > MOST_BYTES) {
      this.isAllowed = false;
      this.release();
    }
    return found;
  }

  readonly around = <Result>(work: () => Result): Result => {
    if (this.isHeld || !this.isAllowed) return work();
    this.isHeld = true;
    try {
      setEngineFlags("--no-opt");
      return work();
    } finally {
      this.release();
    }
  };

  private release(): void {
    if (this.isHeld) setEngineFlags("--opt");
    this.isHeld = false;
  }
}
