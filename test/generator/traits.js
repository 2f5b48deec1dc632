import { printableKinds } from "./expressions.js";

const PAUSES = ["yield", "transfer", "sleep", "abort"];

/**
 * What one program is like. The analyses work on whole programs, so each trait must often be absent:
 * only then do they leave out a test, and can be wrong to.
 */
export function chooseTraits(choices, exact) {
  const hasFibers = !choices.oneIn(10);
  return {
    exact,
    hasFibers,
    pauses: hasFibers ? PAUSES.filter((pause) => choices.oneIn(pause === "sleep" ? 5 : 2)) : [],
    /** One expression in this many pauses. */
    pauseOdds: choices.pick([4, 12, 60]),
    /** One expression in this many is of another kind than was asked for. */
    strayOdds: hasFibers ? choices.pick([150, 500, 1e9]) : 1e9,
    hasModules: !choices.oneIn(4),
    hasMeta: choices.oneIn(5),
    isDeep: choices.oneIn(10),
    isRecursive: choices.oneIn(4),
    /** The usual kind of each field that has a getter, a setter and the like. */
    memberKinds: choices.times(1, 2, () => choices.pick(printableKinds(exact))),
  };
}
