import { installedVersion } from "../../integrations/installation.js";
import type { Definition } from "./definition.js";

export const defineLsp: Definition = (parser) =>
  parser.command(
    "lsp",
    "Serve an editor, by the Language Server Protocol",
    (command) =>
      command.options({
        stdio: { type: "boolean", describe: "Talk over standard input and output, which is the only way" },
        // VS Code adds it, and the library reads it.
        clientProcessId: { type: "number", hidden: true },
      }),
    async () => {
      const { createConnection } = await import("vscode-languageserver/node");
      const { serve } = await import("../../lsp/server.js");
      serve(createConnection(process.stdin, process.stdout), installedVersion());
    },
  );
