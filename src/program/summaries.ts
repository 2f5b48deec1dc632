import { LibraryIndex, type LibrarySummaries } from "../analyze/library-index.js";
import { LIBRARY_SUMMARIES } from "../generated/library-summaries.js";
import { BUILT_IN_MODULES, CORE_MODULES } from "./module-names.js";

/** What is known of the runtime's methods, for a program that imports these built-in modules. */
export type Summaries = (builtIns: ReadonlySet<string>) => LibraryIndex;

const summaries: LibrarySummaries = LIBRARY_SUMMARIES;
/** They never change, and evaluated code needs one each time. */
const indexes = new Map<string, LibraryIndex>();

export const SUMMARIES: Summaries = (builtIns) => {
  const names = BUILT_IN_MODULES.filter((name) => builtIns.has(name));
  const known = indexes.get(names.join());
  if (known !== undefined) return known;
  const methods = [...CORE_MODULES, ...names].flatMap((name) => summaries[name] ?? []);
  const index = new LibraryIndex(methods, (name) => builtIns.has(name));
  indexes.set(names.join(), index);
  return index;
};
