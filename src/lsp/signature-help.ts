import type { SignatureHelp, SignatureInformation } from "vscode-languageserver";
import type { Cursor } from "./cursor.js";
import type { MethodDescription } from "./describe.js";
import { accepts, openCallAt } from "./open-call.js";

/** Parameters are given by their offsets, since the text of one may also be found in the name or in another. */
function toInformation({ code, comment, parameters }: MethodDescription): SignatureInformation {
  let end = code.indexOf("(");
  return {
    label: code,
    documentation: { kind: "markdown", value: comment },
    parameters: parameters.map(({ text }) => {
      const start = code.indexOf(text, end);
      end = start + text.length;
      return { label: [start, end] };
    }),
  };
}

export function signatureHelp(cursor: Cursor): SignatureHelp | null {
  const { candidates = [], labels = [] } = openCallAt(cursor) ?? {};
  if (candidates.length === 0) return null;
  return {
    signatures: candidates.map(toInformation),
    activeSignature: Math.max(
      0,
      candidates.findIndex((candidate) => accepts(candidate, labels)),
    ),
    activeParameter: labels.length - 1,
  };
}
