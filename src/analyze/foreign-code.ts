import { findExport, findMember, foreignMember, isAsyncFunction } from "../../runtime/interop/foreign-names.js";
import type { Reporter } from "../diagnostics/diagnostic.js";
import type { Method } from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import type { ClassInfo, ModuleSymbols } from "./symbols.js";

/** The JavaScript that a module's foreign declarations bind to. */
export interface ForeignCode {
  /** The path of its file, if it is in one. */
  path?: string;
  /** Reports each declaration that it lacks, and gives the signatures of the methods that may be `async`. */
  inspect(symbols: ModuleSymbols, reporter: ErrorReporter): string[];
}

export type ErrorReporter = Pick<Reporter, "error">;

export function foreignMethodsOf({ node }: ClassInfo): Method[] {
  return node.methods.filter(({ body }) => body === undefined);
}

/** Like `inspect`, but it leaves errors to be found when the program runs. After one, any method may be `async`. */
export function inspectQuietly(foreign: ForeignCode, symbols: ModuleSymbols): string[] {
  let isSound = true;
  const signatures = foreign.inspect(symbols, {
    error() {
      isSound = false;
    },
  });
  return isSound
    ? signatures
    : [...symbols.classes.values()].flatMap(foreignMethodsOf).map(({ signature }) => signature.text);
}

/** Foreign code that a host passes as an object. What it lacks is an error when the class statement runs. */
export function foreignCodeIn(exports: object): ForeignCode {
  const isAsync = (info: ClassInfo, { signature, isStatic }: Method): boolean => {
    const bound: { prototype?: object } | undefined = findExport(exports, info.name);
    const holder = isStatic ? bound : bound?.prototype;
    const { candidates } = foreignMember(mangle(signature));
    return holder !== undefined && candidates.some((name) => isAsyncFunction(findMember(holder, name)?.value));
  };
  return {
    inspect: ({ classes }) =>
      [...classes.values()].flatMap((info) =>
        foreignMethodsOf(info).flatMap((method) => (isAsync(info, method) ? [method.signature.text] : [])),
      ),
  };
}
