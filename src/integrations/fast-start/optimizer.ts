// The switch for V8's optimiser, which is one for the whole process.
import { setEngineFlags } from "../../../runtime/host/inlining.js";

let isHeld = false;

export function holdOptimizer(holds: boolean): void {
  if (holds !== isHeld) setEngineFlags(holds ? "--no-opt" : "--opt");
  isHeld = holds;
}

/** V8 takes no bytecode during a hold. */
export function outsideHold<Result>(work: () => Result): Result {
  const wasHeld = isHeld;
  try {
    holdOptimizer(false);
    return work();
  } finally {
    holdOptimizer(wasHeld);
  }
}
