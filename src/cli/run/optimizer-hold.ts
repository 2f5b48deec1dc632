// V8 would optimise the compiler, whose work ends before that is done, let alone repaid. Holding it back takes
// a quarter off the cold start of 10,000 lines. Nothing else runs during a hold, so nothing else is slowed.
import { holdOptimizer } from "../../integrations/fast-start/optimizer.js";
import type { ModuleSource } from "../../program/unit.js";

/** With less source than this, V8 optimises little of the compiler. With more than that, it pays to. */
const [FEWEST_BYTES, MOST_BYTES] = [16_000, 1_000_000];

export class OptimizerHold {
  private bytes = 0;
  private isCompiling = false;
  /** A release must not undo what the user asked of Node. */
  private readonly isAllowed = !/jitless|opt\b|turbo|lite/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);

  /** Hears of each module that is about to be compiled. */
  note<Found extends ModuleSource | undefined>(found: Found): Found {
    this.bytes += found?.source.bytes.length ?? 0;
    this.update(this.isCompiling);
    return found;
  }

  readonly around = <Result>(work: () => Result): Result => {
    const wasCompiling = this.isCompiling;
    try {
      this.update(true);
      return work();
    } finally {
      this.update(wasCompiling);
    }
  };

  private update(isCompiling: boolean): void {
    holdOptimizer(isCompiling && this.isAllowed && this.bytes > FEWEST_BYTES && this.bytes <= MOST_BYTES);
    this.isCompiling = isCompiling;
  }
}
