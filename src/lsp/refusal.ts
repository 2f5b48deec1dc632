import { LSPErrorCodes, ResponseError } from "vscode-languageserver";

/** Ends a request with a reason that the editor shows. */
export class Refusal extends ResponseError {
  constructor(reason: string) {
    super(LSPErrorCodes.RequestFailed, reason);
  }
}
