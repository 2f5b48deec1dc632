import type { SignatureHelp, SignatureInformation } from "vscode-languageserver";
import type { Client } from "./client.js";
import type { Cursor } from "./cursor.js";
import type { MethodDescription } from "./describe.js";
import { accepts, openCallAt } from "./open-call.js";

/** Offsets mark a parameter best, since the text of one may also be found in the name or in another. */
function toInformation({ code, comment, parameters }: MethodDescription, client: Client): SignatureInformation {
  let end = code.indexOf("(");
  return {
    label: code,
    documentation: { kind: client.signatureFormat, value: comment },
    parameters: parameters.map(({ text }) => {
      const start = code.indexOf(text, end);
      end = start + text.length;
      return { label: client.hasLabelOffsets ? [start, end] : text };
    }),
  };
}

export function signatureHelp(cursor: Cursor, client: Client): SignatureHelp | null {
  const { candidates = [], labels = [] } = openCallAt(cursor) ?? {};
  if (candidates.length === 0) return null;
  return {
    signatures: candidates.map((candidate) => toInformation(candidate, client)),
    activeSignature: Math.max(
      0,
      candidates.findIndex((candidate) => accepts(candidate, labels)),
    ),
    activeParameter: labels.length - 1,
  };
}
