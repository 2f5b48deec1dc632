import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { renderDiagnostics } from "../diagnostics/render.js";

/** Thrown where a program that does not compile was to be run or loaded. */
export class WrenCompileError extends Error {
  override readonly name = "WrenCompileError";

  constructor(readonly diagnostics: Diagnostic[]) {
    super(renderDiagnostics(diagnostics).trimEnd());
  }
}
