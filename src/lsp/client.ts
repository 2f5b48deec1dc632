import { type ClientCapabilities, MarkupKind } from "vscode-languageserver";

/** What the editor has said that it understands. It is sent nothing else. */
export interface Client {
  hoverFormat: MarkupKind;
  completionFormat: MarkupKind;
  signatureFormat: MarkupKind;
  hasSnippets: boolean;
  hasLabelDetails: boolean;
  hasLabelOffsets: boolean;
  hasNestedSymbols: boolean;
  hasPrepareRename: boolean;
  hasCodeActions: boolean;
}

const formatOf = (formats: MarkupKind[] = []): MarkupKind =>
  formats.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;

export function clientOf({ textDocument = {} }: ClientCapabilities): Client {
  const item = textDocument.completion?.completionItem;
  const signature = textDocument.signatureHelp?.signatureInformation;
  return {
    hoverFormat: formatOf(textDocument.hover?.contentFormat),
    completionFormat: formatOf(item?.documentationFormat),
    signatureFormat: formatOf(signature?.documentationFormat),
    hasSnippets: item?.snippetSupport === true,
    hasLabelDetails: item?.labelDetailsSupport === true,
    hasLabelOffsets: signature?.parameterInformation?.labelOffsetSupport === true,
    hasNestedSymbols: textDocument.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    hasPrepareRename: textDocument.rename?.prepareSupport === true,
    hasCodeActions: textDocument.codeAction?.codeActionLiteralSupport !== undefined,
  };
}
