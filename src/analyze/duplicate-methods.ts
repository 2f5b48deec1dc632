import type { Reporter } from "../diagnostics/diagnostic.js";
import { scope as messages } from "../diagnostics/messages.js";
import type { Method } from "../syntax/ast.js";
import { constructorOf } from "../syntax/signature.js";
import type { ClassInfo } from "./symbols.js";

/**
 * A constructor and a static method may share a signature in Wren 0.4, and the later one wins.
 * That is only refused where a default argument brings it about.
 */
export function checkDuplicateMethods({ node, name }: ClassInfo, reporter: Reporter): void {
  const seen = new Map<string, Method>();
  for (const method of node.methods) {
    const { signature, isStatic } = method;
    const isConstructor = signature.kind === "initializer";
    const key =
      isConstructor || isStatic
        ? `static ${isConstructor ? constructorOf(signature).text : signature.text}`
        : signature.text;
    const earlier = seen.get(key);
    seen.set(key, method);
    if (earlier === undefined) continue;
    const isFromDefault = earlier.isOverload || method.isOverload;
    if (isFromDefault || earlier.signature.kind === signature.kind) {
      reporter.error(method.signatureEnd, messages.methodRedefined(name, isStatic, signature.text, isFromDefault));
    }
  }
}
