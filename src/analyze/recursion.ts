// Finds the routines that may fill the host's stack, and must so be able to move to the heap.
import { findCycles } from "./cycles.js";
import type { Routine } from "./flow/routine.js";
import type { FunctionInfo, Variable } from "./symbols.js";

/** The words of stack that the runtime leaves for calls which do not count themselves. */
const UNCOUNTED_WORDS = 12_000;
/** What a call takes besides its variables and the temporaries of its sites. */
const FRAME_WORDS = 16;
/** A cycle counts itself, but waits in place for the next one down, and what that takes is not counted. */
const CYCLE_WORDS = 400;
/** No cycle has this number. */
const LONG_CHAIN = -1;

export const isModuleBody = ({ fn }: Routine): boolean => fn !== undefined && fn.parent === undefined;

/** A module's body runs once, so it makes no recursion. */
const calleesOf = (routine: Routine): readonly Routine[] => (isModuleBody(routine) ? [] : routine.callees);

/** Numbers them, alike where one must pause for the other. The top of a very long chain of calls is one such group. */
export function findRecursion(routines: readonly Routine[], variables: Iterable<Variable>): Map<Routine, number> {
  const variableCounts = new Map<FunctionInfo, number>();
  for (const { owner } of variables) variableCounts.set(owner, (variableCounts.get(owner) ?? 0) + 1);
  const wordsOf = ({ fn }: Routine): number =>
    fn?.parent === undefined ? 0 : FRAME_WORDS + 2 * fn.sites.length + (variableCounts.get(fn) ?? 0);

  const heights = new Map<Routine, number>();
  const cycles = findCycles(routines, calleesOf, (members) => {
    let below = 0;
    for (const member of members)
      for (const callee of calleesOf(member)) below = Math.max(below, heights.get(callee) ?? 0);
    const [first] = members as [Routine];
    const isCycle = members.length > 1 || first.callees.includes(first);
    const height = below + (isCycle ? CYCLE_WORDS : wordsOf(first));
    for (const member of members) heights.set(member, height);
  });
  heights.forEach((height, routine) => {
    if (height > UNCOUNTED_WORDS) cycles.set(routine, LONG_CHAIN);
  });
  return cycles;
}
