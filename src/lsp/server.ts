import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  type Location,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { FormatError, format } from "../format/format.js";
import { complete } from "./completion.js";
import { Cursor } from "./cursor.js";
import { hover } from "./hover.js";
import { definitions, type Place, references } from "./navigation.js";
import { offsetOf, rangeOf } from "./positions.js";
import { quickFixes } from "./problems.js";
import { renamableAt, rename } from "./rename.js";
import { pathOf, Session } from "./session.js";
import { signatureHelp } from "./signature-help.js";
import { documentSymbols, workspaceSymbols } from "./symbols.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", '"', "/"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Code with a syntax error is left alone, and its diagnostics say why. */
function formatting(document: TextDocument): TextEdit[] {
  const text = document.getText();
  try {
    const newText = format(text, pathOf(document.uri));
    return newText === text
      ? []
      : [{ range: { start: document.positionAt(0), end: document.positionAt(text.length) }, newText }];
  } catch (error) {
    if (error instanceof FormatError && error.diagnostics.length > 0) return [];
    throw error;
  }
}

function listenForChanges(connection: Connection, session: Session, { workspace: client }: ClientCapabilities): void {
  const { workspace } = session;
  const ignore = (): void => {};
  const askForSettings = (): void => {
    if (client?.configuration)
      connection.workspace.getConfiguration("wren").then((settings) => session.configure(settings), ignore);
  };
  connection.onDidChangeConfiguration(({ settings }) => (settings ? session.configure(settings) : askForSettings()));
  connection.onDidChangeWatchedFiles(() => session.refresh());
  connection.onInitialized(() => {
    askForSettings();
    if (client?.didChangeWatchedFiles?.dynamicRegistration) {
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*.{wren,foreign.*}" }] })
        .catch(ignore);
    }
    if (!client?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const kept = workspace.folders.filter((folder) => !removed.some(({ uri }) => pathOf(uri) === folder));
      workspace.folders = [...kept, ...added.map(({ uri }) => pathOf(uri))];
    });
  });
}

/** The library turns what a handler throws into an error response, so no request ends the server. */
export function serve(connection: Connection, version: string): void {
  const session = new Session(connection);
  const { workspace, documents } = session;
  let hasSnippets = false;

  connection.onInitialize(({ capabilities = {}, workspaceFolders, rootUri, initializationOptions }) => {
    workspace.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    hasSnippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
    session.configure(initializationOptions);
    listenForChanges(connection, session, capabilities);
    return { capabilities: CAPABILITIES, serverInfo: { name: "wren2js", version } };
  });

  const atCursor =
    <Params extends TextDocumentPositionParams, Result>(answer: (cursor: Cursor, params: Params) => Result) =>
    (params: Params): Result | null => {
      const module = workspace.moduleAt(pathOf(params.textDocument.uri));
      const result = module ? answer(new Cursor(workspace, module, offsetOf(module, params.position)), params) : null;
      session.pause();
      return result;
    };
  const locationOf = ({ module, span }: Place): Location => ({
    uri: session.uriOf(module.path),
    range: rangeOf(module, span),
  });

  connection.onCompletion(
    atCursor((cursor, { context }) =>
      complete(cursor, { hasSnippets, hostModules: session.settings.hostModules, trigger: context?.triggerCharacter }),
    ),
  );
  connection.onHover(atCursor(hover));
  connection.onSignatureHelp(atCursor(signatureHelp));
  connection.onDefinition(atCursor((cursor) => definitions(cursor).map(locationOf)));
  connection.onReferences(
    atCursor((cursor, { context }) => {
      const { mention } = cursor;
      const found = mention
        ? references(cursor.withFilesThatSay(mention.kind === "path" ? "import" : mention.token.text))
        : [];
      return found
        .filter(({ isDeclaration }) => !isDeclaration || context?.includeDeclaration !== false)
        .map(locationOf);
    }),
  );
  connection.onPrepareRename(atCursor((cursor) => rangeOf(cursor.module, renamableAt(cursor))));
  connection.onRenameRequest(
    atCursor((cursor, { newName }) => {
      const changes: Record<string, TextEdit[]> = {};
      for (const edit of rename(cursor, newName)) {
        const { uri, range } = locationOf(edit);
        changes[uri] ??= [];
        changes[uri].push({ range, newText: edit.text });
      }
      return { changes };
    }),
  );
  connection.onDocumentSymbol(({ textDocument }) => {
    const module = workspace.moduleAt(pathOf(textDocument.uri));
    return module ? documentSymbols(module) : null;
  });
  connection.onWorkspaceSymbol(({ query }) =>
    workspaceSymbols(workspace, query).map(
      ({ module, symbol: { name, kind, selectionRange: range }, ...container }) => ({
        name,
        kind,
        location: { uri: session.uriOf(module.path), range },
        ...container,
      }),
    ),
  );
  connection.onCodeAction(({ textDocument: { uri }, range }) => {
    const diagnostics = session.diagnosticsOf(uri);
    const module = diagnostics.length > 0 ? workspace.moduleAt(pathOf(uri)) : undefined;
    return module ? quickFixes(uri, module, diagnostics, range) : [];
  });
  connection.onDocumentFormatting(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    return document ? formatting(document) : null;
  });
  connection.listen();
}
