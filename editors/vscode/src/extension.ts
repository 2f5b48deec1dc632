import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient, type ServerOptions, TransportKind } from "vscode-languageclient/node";

/** The workspace's own compiler comes before the one on the PATH, so that the editor and the build agree. */
function findServer(): ServerOptions {
  const command = workspace.getConfiguration("wren").get<string>("command");
  const installed = (workspace.workspaceFolders ?? [])
    .map(({ uri }) => join(uri.fsPath, "node_modules", "wren2js", "bin", "wren2js.js"))
    .find(existsSync);
  if (!command && installed) return { module: installed, args: ["lsp"], transport: TransportKind.stdio };
  // On Windows, npm installs a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  const executable = command && shell ? `"${command}"` : command || "wren2js";
  return { command: executable, args: ["lsp", "--stdio"], options: { shell } };
}

async function start({ subscriptions }: ExtensionContext): Promise<void> {
  const client = new LanguageClient("wren", "Wren", findServer(), {
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "wren" })),
    initializationOptions: workspace.getConfiguration("wren"),
    synchronize: { configurationSection: "wren" },
  });
  subscriptions.push(client);
  try {
    await client.start();
  } catch {
    window.showErrorMessage("Could not start wren2js. Install it, or give its path in the setting wren.command.");
  }
}

export async function activate(context: ExtensionContext): Promise<void> {
  if (workspace.isTrusted) await start(context);
  else context.subscriptions.push(workspace.onDidGrantWorkspaceTrust(() => start(context)));
}
