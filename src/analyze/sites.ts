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
