import { isNode, url } from "../host/node-builtins.js";

export const MAX_CALL_SITES = 1000;

/** One frame of a JavaScript stack. Lines count from 1, and columns from 0. */
export interface CallSite {
  file: string;
  line: number;
  column: number;
  functionName: string;
  /** Set where the host has applied a source map already, as Deno does. The position is then in that Wren file. */
  wrenFile?: string | undefined;
  /** The engine's own object, which a host's hook for source maps takes. */
  native?: NodeJS.CallSite;
}

/** Bun names a module by its path, and the others by its URL. */
function asUrl(file: string): string {
  return /^(\/|\w:\\)/.test(file) && isNode() ? url().pathToFileURL(file).href : file;
}

function siteAt(file: string, mappedFile: string, line: number, column: number, functionName: string): CallSite {
  // Under the loader, the JavaScript itself has the URL of a .wren file.
  const wrenFile = mappedFile.endsWith(".wren") && asUrl(mappedFile) !== file ? mappedFile : undefined;
  return { file: asUrl(file), line, column: column - 1, functionName, wrenFile };
}

function parseStack(stack: string): CallSite[] {
  const lines = stack.matchAll(/^ +at (?:(?:\S*\.)?(\S+).*? \()?(.+):(\d+):(\d+)\)?$/gm);
  return [...lines].map(([, name = "", file = "", line, column]) =>
    siteAt(file, "", Number(line), Number(column), name),
  );
}

/** An error's stack. It is empty on engines that do not follow V8. Where `Error` is frozen, only its text tells. */
export function callSitesOf(error: unknown): CallSite[] {
  if (!(error instanceof Error)) return [];
  const previous = Object.getOwnPropertyDescriptor(Error, "prepareStackTrace");
  Reflect.set(Error, "prepareStackTrace", (_: Error, sites: NodeJS.CallSite[]) => sites);
  const stack: unknown = error.stack;
  if (previous === undefined) Reflect.deleteProperty(Error, "prepareStackTrace");
  else Object.defineProperty(Error, "prepareStackTrace", previous);
  if (!Array.isArray(stack)) return parseStack(`${stack}`);

  return stack.map((site: NodeJS.CallSite) => ({
    native: site,
    ...siteAt(
      site.getScriptNameOrSourceURL() ?? "",
      site.getFileName() ?? "",
      site.getLineNumber() ?? 0,
      site.getColumnNumber() ?? 1,
      site.getFunctionName() ?? "",
    ),
  }));
}

export function captureCallSites(): CallSite[] {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", MAX_CALL_SITES);
  const error = new Error();
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  return callSitesOf(error);
}
