import { setEngineFlags } from "../../../runtime/host/inlining.js";
import type { ModuleSource } from "../../program/unit.js";

/** With less source than this, V8 optimises little of the compiler. With more than that, it pays to. */
const [FEWEST_BYTES, MOST_BYTES] = [16_000, 1_000_000];

/** Keeps V8 from optimising the parser and the analysis, which end before that work is done, let alone repaid. */
export class OptimizerHold {
  private bytes = 0;
  private state: "unused" | "held" | "released" = "unused";

  constructor() {
    // The release must not undo what the user asked of Node.
    if (/jitless|opt\b|turbo|lite/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`)) this.state = "released";
  }

  /** Hears of each module that is about to be compiled. */
  note<Found extends ModuleSource | undefined>(found: Found): Found {
    this.bytes += found?.source.bytes.length ?? 0;
    if (this.bytes > MOST_BYTES) this.release();
    else if (this.bytes > FEWEST_BYTES && this.state === "unused") {
      setEngineFlags("--no-opt");
      this.state = "held";
    }
    return found;
  }

  release(): void {
    if (this.state === "held") setEngineFlags("--opt");
    this.state = "released";
  }
}
