import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  type Location,
  ResponseError,
  type ServerCapabilities,
  type SymbolInformation,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { FormatError, format } from "../format/format.js";
import { type Client, clientOf } from "./client.js";
import { complete } from "./completion.js";
import { Cursor } from "./cursor.js";
import { hover } from "./hover.js";
import { definitions, type Place, references } from "./navigation.js";
import { offsetOf, rangeOf } from "./positions.js";
import { quickFixes } from "./problems.js";
import { renamableAt, rename } from "./rename.js";
import { pathOf, Session } from "./session.js";
import { signatureHelp } from "./signature-help.js";
import { documentSymbols, type FlatSymbol, flatSymbols, workspaceSymbols } from "./symbols.js";

const capabilitiesFor = (client: Client): ServerCapabilities => ({
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", '"', "/"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: client.hasPrepareRename ? { prepareProvider: true } : true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: client.hasCodeActions && { codeActionKinds: [CodeActionKind.QuickFix] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
});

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
  let client = clientOf({});

  connection.onInitialize(({ capabilities = {}, workspaceFolders, rootUri, initializationOptions }) => {
    workspace.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    client = clientOf(capabilities);
    session.configure(initializationOptions);
    listenForChanges(connection, session, capabilities);
    return { capabilities: capabilitiesFor(client), serverInfo: { name: "wren2js", version } };
  });

  connection.onShutdown(() => {
    session.isShutDown = true;
  });

  const untilShutdown =
    <Params, Result>(answer: (params: Params) => Result) =>
    (params: Params): Result => {
      if (session.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down.");
      return answer(params);
    };
  const atCursor = <Params extends TextDocumentPositionParams, Result>(
    answer: (cursor: Cursor, params: Params) => Result,
  ) =>
    untilShutdown((params: Params): Result | null => {
      const module = workspace.moduleAt(pathOf(params.textDocument.uri));
      const result = module ? answer(new Cursor(workspace, module, offsetOf(module, params.position)), params) : null;
      session.pause();
      return result;
    });
  const locationOf = ({ module, span }: Place): Location => ({
    uri: session.uriOf(module.path),
    range: rangeOf(module, span),
  });
  const toInformation = ({ module, symbol, ...container }: FlatSymbol): SymbolInformation => ({
    name: symbol.name,
    kind: symbol.kind,
    location: { uri: session.uriOf(module.path), range: symbol.selectionRange },
    ...container,
  });

  connection.onCompletion(
    atCursor((cursor, { context }) =>
      complete(cursor, { client, hostModules: session.settings.hostModules, trigger: context?.triggerCharacter }),
    ),
  );
  connection.onHover(atCursor((cursor) => hover(cursor, client)));
  connection.onSignatureHelp(atCursor((cursor) => signatureHelp(cursor, client)));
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
  connection.onDocumentSymbol(
    untilShutdown(({ textDocument }) => {
      const module = workspace.moduleAt(pathOf(textDocument.uri));
      if (module === undefined) return null;
      return client.hasNestedSymbols ? documentSymbols(module) : flatSymbols(module).map(toInformation);
    }),
  );
  connection.onWorkspaceSymbol(untilShutdown(({ query }) => workspaceSymbols(workspace, query).map(toInformation)));
  connection.onCodeAction(
    untilShutdown(({ textDocument: { uri }, range }) => {
      const diagnostics = client.hasCodeActions ? session.diagnosticsOf(uri) : [];
      const module = diagnostics.length > 0 ? workspace.moduleAt(pathOf(uri)) : undefined;
      return module ? quickFixes(uri, module, diagnostics, range) : [];
    }),
  );
  connection.onDocumentFormatting(
    untilShutdown(({ textDocument }) => {
      const document = documents.get(textDocument.uri);
      return document ? formatting(document) : null;
    }),
  );
  connection.listen();
}
