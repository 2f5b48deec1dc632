import { resolve } from "node:path";
import type { UnpluginMessage } from "unplugin";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { renderDiagnostics } from "../../diagnostics/render.js";

/** Vite's overlay takes the source lines out of a message, and shows the `frame` in their place. */
function forOverlay(diagnostics: Diagnostic[]): { message: string; frame: string } {
  const message = renderDiagnostics(diagnostics);
  const excerpts = message.match(/^ *\d+ \|.*\n *\|.*/gm) ?? [];
  return { message, frame: excerpts.join("\n").replace(/^ {2}/gm, "") };
}

/** The bundler shows the position of the first diagnostic, and the message holds them all. */
export function messageFor(diagnostics: Diagnostic[], hasOverlay = false): UnpluginMessage[] {
  return diagnostics.slice(0, 1).map(({ file, line, column }) => ({
    ...(hasOverlay ? forOverlay(diagnostics) : { message: renderDiagnostics(diagnostics).trimEnd() }),
    id: resolve(file),
    loc: { file: resolve(file), line, column: column - 1 },
  }));
}

export function onlyForNode(module: string): string {
  return `The module '${module}' needs Node, so this library will fail in a browser. If it is for Node, give the plugin { target: "node" }.`;
}
