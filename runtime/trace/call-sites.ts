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
  engineSite?: NodeJS.CallSite;
}

/** Bun names a module by its path, and the others by its URL. */
function asUrl(file: string): string {
  return /^(\/|\w:\\)/.test(file) && isNode() ? url().pathToFileURL(file).href : file;
}

/** Firefox and Safari write a call as `name@place`. This writes it as V8 does. */
export function inV8Form(stack: unknown): string {
  return `${stack}`.replace(
    /^(?! )([^@:\n]*)@(.+:\d+:\d+)$/gm,
    (_, name, place) => `    at ${name || "<anonymous>"} (${place})`,
  );
}

function parseStack(stack: unknown): CallSite[] {
  const lines = inV8Form(stack).matchAll(/^ +at (?:(?:\S*\.)?(\S+).*? \()?(.+):(\d+):(\d+)\)?$/gm);
  return [...lines].map(([, functionName = "", file = "", line, column]) => ({
    file: asUrl(file),
    line: Number(line),
    column: Number(column) - 1,
    functionName,
  }));
}

function fromNative(native: NodeJS.CallSite): CallSite {
  const file = native.getScriptNameOrSourceURL() ?? "";
  const mappedFile = native.getFileName();
  return {
    file: asUrl(file),
    line: native.getLineNumber() ?? 0,
    column: (native.getColumnNumber() ?? 1) - 1,
    functionName: native.getFunctionName() ?? "",
    // Under the loader, the JavaScript itself has the URL of a .wren file.
    wrenFile: mappedFile?.endsWith(".wren") && asUrl(mappedFile) !== file ? mappedFile : undefined,
    engineSite: native,
  };
}

/** An error's stack. On engines other than V8, and where `Error` is frozen, only its text tells. */
export function callSitesOf(error: unknown): CallSite[] {
  if (!(error instanceof Error)) return [];
  const previous = Object.getOwnPropertyDescriptor(Error, "prepareStackTrace");
  Reflect.set(Error, "prepareStackTrace", (_: Error, sites: NodeJS.CallSite[]) => sites);
  const stack: unknown = error.stack;
  if (previous === undefined) Reflect.deleteProperty(Error, "prepareStackTrace");
  else Object.defineProperty(Error, "prepareStackTrace", previous);
  return Array.isArray(stack) ? stack.map(fromNative) : parseStack(stack);
}

export function captureCallSites(): CallSite[] {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, "stackTraceLimit", MAX_CALL_SITES);
  const error = new Error();
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  return callSitesOf(error);
}
