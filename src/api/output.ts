import { defaultHost } from "../../runtime/host/default-host.js";
import type { Host } from "../../runtime/host/host.js";
import { textHost } from "../../runtime/host/text-host.js";

export interface OutputOptions {
  /** Receives what the program prints. Default: standard output, or the console in a browser. */
  write?: (text: string) => void;
  /** Receives what it prints through `Stderr`, and the errors of code that does not compile. */
  writeError?: (text: string) => void;
  /** What `Process.arguments` gives. */
  args?: readonly string[];
}

let standardHost: Host | undefined;

/** A host may start a thread for its buffer, so all programs share one. */
function standard(): Host {
  if (standardHost === undefined) {
    standardHost = defaultHost();
    standardHost.share?.();
  }
  return standardHost;
}

/** It has no `exit`, so a program cannot end the process that it runs in. */
export function hostFor({ write, writeError, args = [] }: OutputOptions, name: string): Host {
  const own = textHost(write ?? (() => {}), writeError ?? (() => {}));
  const output = write ? own : standard();
  return {
    write: (bytes) => output.write(bytes),
    writeLine: (bytes) => output.writeLine(bytes),
    writeError: (bytes) => (writeError ? own : standard()).writeError(bytes),
    flush: () => output.flush(),
    arguments: ["wren2js", name, ...args],
  };
}
