import { resolve } from "node:path";
import type { UnpluginMessage } from "unplugin";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { renderDiagnostics } from "../../diagnostics/render.js";

/** The bundler shows the position of the first diagnostic, and the message holds them all. */
export function messageFor(diagnostics: Diagnostic[]): UnpluginMessage[] {
  return diagnostics.slice(0, 1).map(({ file, line, column }) => ({
    message: renderDiagnostics(diagnostics).trimEnd(),
    id: resolve(file),
    loc: { file: resolve(file), line, column: column - 1 },
  }));
}
