import type { Method } from "../syntax/ast.js";
import { constructorOf } from "../syntax/signature.js";
import type { Site } from "./symbols.js";

/** The signatures that a site may send, when nothing is known of its receiver. */
export function signaturesSentBy(site: Site): string[] {
  switch (site.type) {
    case "Send":
    case "SuperSend":
      return [site.signature.text];
    case "For":
      return ["iterate(_)", "iteratorValue(_)"];
    case "Interpolation":
      return ["toString"];
    case "Import":
      return [];
  }
}

/** The signatures whose sends may run a method. An initializer also runs through its constructor. */
export function signaturesAnsweredBy({ signature }: Method): string[] {
  return signature.kind === "initializer" ? [signature.text, constructorOf(signature).text] : [signature.text];
}
