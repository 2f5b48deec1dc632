import type { Program } from "acorn";
import { foreignMember } from "../../runtime/interop/foreign-names.js";
import { nearSpellings } from "../../runtime/trace/spelling.js";
import { linking } from "../diagnostics/messages.js";
import type { Method } from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import { type ErrorReporter, type ForeignCode, foreignMethodsOf } from "./foreign-code.js";
import { type ForeignExports, readExports } from "./foreign-exports.js";
import type { ClassInfo } from "./symbols.js";

/** Checks one foreign method, and says whether it may be `async`. What cannot be seen may be. */
function checkMethod(
  method: Method,
  info: ClassInfo,
  exports: ForeignExports,
  file: string,
  reporter: ErrorReporter,
): boolean {
  const exported = exports.classes.get(info.name);
  const { access, candidates } = foreignMember(mangle(method.signature));
  const members = method.isStatic ? exported?.statics : exported?.instance;
  const found = candidates.find((candidate) => members?.has(candidate));
  if (found !== undefined) return members?.get(found) === true;
  if (members === undefined || !exported?.isComplete) return true;
  // The constructor may set a field of that name.
  if (access !== "call" && !method.isStatic && info.node.isForeign) return false;

  const name = candidates.at(-1) ?? "";
  const what = `${method.isStatic ? "static " : ""}${{ call: "method", get: "getter", set: "setter" }[access]} '${name}'`;
  const [nearest] = nearSpellings(name, members.keys());
  const message = linking.missingForeignMethod(what, info.name, file, nearest);
  reporter.error(method, message, { at: `'${method.signature.text}'`, foundAt: method.start });
  return false;
}

function checkClass(info: ClassInfo, exports: ForeignExports, file: string, reporter: ErrorReporter): string[] {
  if (exports.isComplete && !exports.names.has(info.name)) {
    const [nearest] = nearSpellings(info.name, exports.names);
    reporter.error(info.node.variable, linking.missingForeignClass(info.name, file, nearest));
    return [];
  }
  const asyncMethods = foreignMethodsOf(info).filter((method) => checkMethod(method, info, exports, file, reporter));
  return asyncMethods.map(({ signature }) => signature.text);
}

/** Foreign code in a file. `parse` throws acorn's SyntaxError, and is only called if the module needs the file. */
export function foreignCodeAt(path: string, shownAs: string, parse: () => Program): ForeignCode {
  return {
    path,
    inspect({ classes }, reporter): string[] {
      const bound = [...classes.values()].filter((info) => info.node.isForeign || foreignMethodsOf(info).length > 0);
      const [first] = bound;
      if (first === undefined) return [];
      let exports: ForeignExports;
      try {
        exports = readExports(parse());
      } catch (thrown) {
        if (!(thrown instanceof SyntaxError)) throw thrown;
        reporter.error(first.node.variable, linking.brokenForeignFile(shownAs, thrown.message));
        return [];
      }
      return bound.flatMap((info) => checkClass(info, exports, shownAs, reporter));
    },
  };
}
