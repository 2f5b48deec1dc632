import type { Import } from "../syntax/ast.js";
import type { Callables } from "./callables.js";
import type { ModuleSymbols } from "./symbols.js";
import type { Types } from "./types.js";

/** A module with all that is known of it alone. */
export interface AnalyzedModule {
  symbols: ModuleSymbols;
  types: Pick<Types, "of">;
  callables: Callables;
  /** For the imports of other modules of the program. */
  importTargets: ReadonlyMap<Import, { symbols: ModuleSymbols }>;
}
