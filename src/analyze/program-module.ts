import type { Import } from "../syntax/ast.js";
import type { ModuleSymbols, Variable } from "./symbols.js";

/** A module, with how the rest of its program can reach it. */
export interface ProgramModule {
  symbols: ModuleSymbols;
  /** An import of a module that is missing, or is compiled apart, has no entry. */
  importTargets: Map<Import, ProgramModule | "built-in">;
  /** Whether an import may find its body still running, or ended early. */
  mayBeUnfinished: boolean;
  /** Whether code that the analysis does not see can read a variable. */
  isExported(variable: Variable): boolean;
}
