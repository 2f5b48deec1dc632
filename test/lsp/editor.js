import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BIN, Project } from "../support/command-line.js";

/** Marks the cursor in a source. */
const CURSOR = "‸";

const CAPABILITIES = {
  workspace: { workspaceFolders: true },
  textDocument: {
    completion: {
      completionItem: { snippetSupport: true, labelDetailsSupport: true, documentationFormat: ["markdown"] },
    },
    hover: { contentFormat: ["markdown"] },
    signatureHelp: {
      signatureInformation: { documentationFormat: ["markdown"], parameterInformation: { labelOffsetSupport: true } },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  },
};

export async function startServer(initializationOptions, capabilities = CAPABILITIES) {
  const child = spawn(process.execPath, [BIN, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const published = new Map();
  const logged = [];
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    published.get(uri)?.(diagnostics);
  });
  connection.onNotification("window/logMessage", ({ message }) => logged.push(message));
  connection.listen();
  const { capabilities: offered } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});
  async function stop() {
    await connection.sendRequest("shutdown");
    const exited = new Promise((resolve) => child.once("exit", resolve));
    await connection.sendNotification("exit");
    return exited;
  }
  return { offered, child, connection, published, logged, stop };
}

/** A project on disk, as a folder of the server's workspace. The file with the cursor in it is opened. */
class Editor {
  documents = new Map();

  constructor(server, files) {
    this.server = server;
    const saved = Object.entries(files).map(([name, text]) => [name, text.replace(CURSOR, "")]);
    this.project = new Project(Object.fromEntries(saved));
    const folder = { uri: pathToFileURL(this.project.folder).href, name: "project" };
    this.notify("workspace/didChangeWorkspaceFolders", { event: { added: [folder], removed: [] } });
    for (const [name, text] of Object.entries(files)) if (text.includes(CURSOR)) this.type(name, text);
    onTestFinished(() => {
      for (const name of this.documents.keys()) this.close(name);
      this.notify("workspace/didChangeWorkspaceFolders", { event: { added: [], removed: [folder] } });
    });
  }

  notify(method, params) {
    this.server.connection.sendNotification(method, params);
  }

  uriOf(name) {
    return pathToFileURL(this.project.path(name)).href;
  }

  nameOf(uri) {
    return relative(this.project.folder, fileURLToPath(uri)).replaceAll("\\", "/");
  }

  documentOf(name) {
    return (
      this.documents.get(name) ??
      TextDocument.create(this.uriOf(name), "wren", 0, readFileSync(this.project.path(name), "utf8"))
    );
  }

  /** Replaces the text of a file, and does not save it. */
  type(name, marked) {
    const [uri, text] = [this.uriOf(name), marked.replace(CURSOR, "")];
    const version = (this.documents.get(name)?.version ?? 0) + 1;
    if (version === 1)
      this.notify("textDocument/didOpen", { textDocument: { uri, languageId: "wren", version, text } });
    else this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
    this.documents.set(name, TextDocument.create(uri, "wren", version, text));
    if (text !== marked)
      this.place = { textDocument: { uri }, position: this.documentOf(name).positionAt(marked.indexOf(CURSOR)) };
  }

  close(name) {
    this.notify("textDocument/didClose", { textDocument: { uri: this.uriOf(name) } });
    this.documents.delete(name);
  }

  nextDiagnostics(name) {
    return new Promise((resolve) => this.server.published.set(this.uriOf(name), resolve));
  }

  ask(feature, params) {
    return this.server.connection.sendRequest(`textDocument/${feature}`, { ...this.place, ...params });
  }

  /** As `file:line text`. */
  show({ uri, range }) {
    return `${this.nameOf(uri)}:${range.start.line + 1} ${this.documentOf(this.nameOf(uri)).getText(range)}`;
  }

  /** The files that an edit changes, as they would be after it. */
  apply({ changes }) {
    const edited = Object.entries(changes).map(([uri, edits]) => [
      this.nameOf(uri),
      TextDocument.applyEdits(this.documentOf(this.nameOf(uri)), edits),
    ]);
    return Object.fromEntries(edited);
  }
}

/** Starts one server for the tests of a file. Gives a function that opens a project in it, or one source. */
export function useServer(options, capabilities) {
  let server;
  beforeAll(async () => {
    server = await startServer(options, capabilities);
  });
  afterAll(() => server.stop());
  return (files) => new Editor(server, typeof files === "string" ? { "main.wren": files } : files);
}

export const PETS = `// An animal at home.
class Pet {
  /** Makes one, with no tricks yet. */
  construct new(name:, age: years: Num = 1) {
    _name = name
    _tricks = []
  }
  static stray { Pet.new(name: "Stray") }
  name { _name }
  // Goes for a walk.
  // It may take a while.
  #!logged
  walk(steps, to: place: String = "the park") -> Pet { this }
  tricks {
    return _tricks
  }
  groom_() {}
}
class Dog is Pet {
  construct new() { super(name: "Rex") }
  walk(steps, to: place) { super.walk(steps, to: place) }
  bark() { walk(1) }
}
class Car {
  construct new() {}
  drive() {}
  walk(steps) {}
}
`;
