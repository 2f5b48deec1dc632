export const MAX_CALL_SITES = 1000;

/** One frame of a JavaScript stack. Lines count from 1, and columns from 0. */
export interface CallSite {
  file: string;
  line: number;
  column: number;
  functionName: string;
}

/** An error's stack. Only V8 tells, so it is empty on other engines. */
export function callSitesOf(error: unknown): CallSite[] {
  if (!(error instanceof Error)) return [];
  const previous = Object.getOwnPropertyDescriptor(Error, "prepareStackTrace");
  Error.prepareStackTrace = (_, sites) => sites;
  const stack: unknown = error.stack;
  if (previous === undefined) Reflect.deleteProperty(Error, "prepareStackTrace");
  else Object.defineProperty(Error, "prepareStackTrace", previous);
  if (!Array.isArray(stack)) return [];

  return stack.map((site: NodeJS.CallSite) => ({
    file: site.getScriptNameOrSourceURL() ?? "",
    line: site.getLineNumber() ?? 0,
    column: (site.getColumnNumber() ?? 1) - 1,
    functionName: site.getFunctionName() ?? "",
  }));
}

export function captureCallSites(): CallSite[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = MAX_CALL_SITES;
  const error = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return callSitesOf(error);
}
