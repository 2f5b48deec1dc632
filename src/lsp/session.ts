import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Connection, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Diagnostic, diagnose, Project, type Settings, Workspace } from "../tooling/index.js";
import { toProblem } from "./problems.js";

/** Long enough for the completion that follows a keystroke to be answered first. */
const PAUSE_MS = 25;

/** A document that is no file, such as an untitled one, gets a path that no file has. */
export function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return resolve(encodeURIComponent(uri));
  }
}

/** Keeps the workspace in step with the editor, and the editor's diagnostics in step with the workspace. */
export class Session {
  readonly workspace = new Workspace();
  readonly documents = new TextDocuments(TextDocument);
  settings: Settings = { extensions: true, hostModules: [] };
  isShutDown = false;
  /** The open documents whose diagnostics may be out of date, the most urgent first. */
  private stale: string[] = [];
  private readonly found = new Map<string, Diagnostic[]>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly connection: Connection) {
    this.documents.onDidChangeContent(({ document }) => {
      this.workspace.unsaved.set(pathOf(document.uri), document.getText());
      this.refresh(document.uri);
    });
    // The first request then finds the code of the analysis compiled, and the imported files read.
    this.documents.onDidOpen(({ document }) => setTimeout(() => this.prepare(document.uri), PAUSE_MS));
    this.documents.onDidClose(({ document: { uri } }) => {
      this.workspace.unsaved.delete(pathOf(uri));
      connection.sendDiagnostics({ uri, diagnostics: [] });
      this.refresh();
    });
    this.documents.onDidSave(({ document }) => this.refresh(document.uri));
    this.documents.listen(connection);
  }

  /** Editors spell one path in several ways, and know an open document only by their own. */
  uriOf(path: string): string {
    const spelt = this.workspace.spellingOf(path);
    return this.documents.keys().find((uri) => pathOf(uri) === spelt) ?? pathToFileURL(spelt).href;
  }

  /** Takes settings with or without their section, `wren`, around them. What is not valid is left as it was. */
  configure(given: unknown): void {
    const { extensions, host, hostModules } = Object(Object(given).wren ?? given);
    if (typeof host === "string") {
      this.workspace.host = host.startsWith(".") ? resolve(this.workspace.folders[0] ?? "", host) : host || undefined;
    }
    this.settings = {
      host: this.workspace.host,
      extensions: typeof extensions === "boolean" ? extensions : this.settings.extensions,
      hostModules: Array.isArray(hostModules) ? hostModules.map(String) : this.settings.hostModules,
    };
    this.refresh();
  }

  /** They are kept until the next change, since editors ask for quick fixes each time that the cursor moves. */
  diagnosticsOf(uri: string): Diagnostic[] {
    if (this.documents.get(uri) && !this.found.has(uri)) {
      this.found.set(uri, diagnose(pathOf(uri), this.workspace.unsaved, this.settings));
    }
    return this.found.get(uri) ?? [];
  }

  /** Any open document may import the one that changed. */
  refresh(changed?: string): void {
    this.found.clear();
    this.stale = [...new Set([...(changed ? [changed] : []), ...this.stale, ...this.documents.keys()])];
    this.pause();
  }

  /** Holds diagnostics back for a moment. An answer is written a turn after it is made, and must not wait for them. */
  pause(): void {
    this.schedule(PAUSE_MS);
  }

  private prepare(uri: string): void {
    this.guarded(uri, () => {
      const module = this.workspace.moduleAt(pathOf(uri));
      if (module) new Project(this.workspace, [module]);
    });
  }

  /** The library catches what a handler throws, but not what a timer does. */
  private guarded(uri: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.connection.console.error(`Could not check ${uri}: ${(error as Error).stack}`);
    }
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    if (this.stale.length > 0) this.timer = setTimeout(() => this.publishNext(), delay);
  }

  /** One at a time, so that a request never waits for more than one. */
  private publishNext(): void {
    if (this.isShutDown) return;
    const uri = this.stale.shift() as string;
    const version = this.documents.get(uri)?.version;
    this.guarded(uri, () => {
      const module = version === undefined ? undefined : this.workspace.moduleAt(pathOf(uri));
      if (module === undefined) return;
      const diagnostics = this.diagnosticsOf(uri).map((diagnostic) => toProblem(module, diagnostic));
      this.connection.sendDiagnostics({ uri, version, diagnostics });
    });
    this.schedule(0);
  }
}
