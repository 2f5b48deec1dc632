// Node's modules are fetched when needed and never imported, so that the same output also loads in a browser.

export function isNode(): boolean {
  return typeof globalThis.process?.getBuiltinModule === "function";
}

export const asyncHooks = (): typeof import("node:async_hooks") => process.getBuiltinModule("node:async_hooks");
export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");
export const net = (): typeof import("node:net") => process.getBuiltinModule("node:net");
export const os = (): typeof import("node:os") => process.getBuiltinModule("node:os");
export const tty = (): typeof import("node:tty") => process.getBuiltinModule("node:tty");
export const url = (): typeof import("node:url") => process.getBuiltinModule("node:url");
export const util = (): typeof import("node:util") => process.getBuiltinModule("node:util");
export const v8 = (): typeof import("node:v8") => process.getBuiltinModule("node:v8");
export const workerThreads = (): typeof import("node:worker_threads") =>
  process.getBuiltinModule("node:worker_threads");

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Repeats a read or write while a non-blocking descriptor is not ready. Node has no blocking poll. */
export function whenReady<Result>(operation: () => Result): Result {
  for (let pauseMs = 0.05; ; pauseMs = Math.min(pauseMs * 2, 10)) {
    try {
      return operation();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
}
