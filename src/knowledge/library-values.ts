// Generated code needs no more than one type for all the library's classes. The tools must tell them apart.
import type { Findings } from "../analyze/flow/findings.js";
import { type Flow, fixedFlow, flowOf } from "../analyze/flow/flow.js";
import { memoized } from "../analyze/flow/targets.js";
import { LibraryIndex } from "../analyze/library-index.js";
import { TYPES_BY_CLASS } from "../analyze/native-methods.js";
import { ANY, FIBER, FN, type Types } from "../analyze/value-types.js";
import type { Receiver } from "./classes.js";
import type { Knowledge } from "./knowledge.js";

/** Leaves every answer to `LibraryValues`. */
export const NO_LIBRARY: LibraryIndex = new (class extends LibraryIndex {
  override answersTo = () => [];
  override staticResult = () => undefined;
})([], () => false);

const CORE_CLASSES = Object.entries(TYPES_BY_CLASS).filter(([, types]) => types !== ANY);

export function coreClassesIn(types: Types): string[] {
  return CORE_CLASSES.flatMap(([name, type]) => (types & type ? name : []));
}

export class LibraryValues {
  private readonly flows = new Map<Receiver, Flow>();

  constructor(private readonly knowledge: Knowledge) {}

  flowOf(receiver: Receiver): Flow {
    const { owner, isStatic } = receiver;
    const types = isStatic ? undefined : TYPES_BY_CLASS[owner.name];
    // A function that is not followed is still known to be one.
    const isNamed = types === undefined || (types !== ANY && (types & (FN | FIBER)) !== 0);
    const make = (): Flow =>
      isNamed ? flowOf({ kind: "library", name: owner.name, isStatic, hasEscaped: true }) : fixedFlow(types);
    return memoized(this.flows, receiver, make);
  }

  /** The name of each class that the library may give for a send, or "" where it may give anything. */
  resultsOf({ types, unknown, identities }: Flow, signature: string, { targets }: Findings): string[] {
    const { knowledge } = this;
    const resultIn = (side: Receiver): string[] => (side.lacks(signature) ? [] : [side.find(signature)?.result ?? ""]);
    const ofIdentities = identities.flatMap((identity) => {
      if (identity.kind === "library") {
        const { instances, statics } = knowledge.core(identity.name);
        return resultIn(identity.isStatic ? statics : instances);
      }
      if (!("info" in identity)) return [];
      if (identity.kind === "class") {
        return targets.staticMethod(identity.info, signature) ? [] : resultIn(knowledge.core("Class").instances);
      }
      const found = targets.lookUp(identity.info, signature);
      if (typeof found === "object") return [];
      const inherited =
        found === "unknown" ? [] : resultIn(knowledge.core(found === "Object" ? found : "Sequence").instances);
      // A subclass that is not in the program may answer.
      return inherited.length > 0 ? inherited : [""];
    });
    // The analysis follows a call into a block that it knows.
    const kinds = types === ANY ? 0 : signature.startsWith("call(") ? types & ~FN : types;
    const ofCore = coreClassesIn(kinds).flatMap((name) =>
      name === "Range" && signature === "iteratorValue(_)" ? "Num" : resultIn(knowledge.core(name).instances),
    );
    return [...ofIdentities, ...ofCore, ...(unknown === 0 ? [] : [""])];
  }
}
