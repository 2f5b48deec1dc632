import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { SourceText } from "../diagnostics/source-text.js";
import type { KnownProgram } from "./facts/known-program.js";

export function adviseOnErrors(diagnostics: Diagnostic[], _source: SourceText, _program: KnownProgram): Diagnostic[] {
  return diagnostics;
}
