import { pathToFileURL } from "node:url";
import type { Script } from "../../emit/script.js";
import { sourceMapComment, sourceMapOf } from "../../emit/source-map.js";
import type { SourceFiles } from "../../integrations/source-files.js";
import { CommandError, EXIT_USAGE } from "../exit-codes.js";
import type { RunJob } from "./job.js";

export function openInspector({ address, breaksAtStart }: NonNullable<RunJob["inspect"]>): void {
  const [, host, port] = /^(?:\[?([^\]]+?)\]?:)?(\d{1,5})$/.exec(address) ?? [];
  if (address !== "" && !(Number(port) < 2 ** 16)) {
    throw new CommandError(`--inspect takes a port, or host:port, and not "${address}".`, EXIT_USAGE);
  }
  process.getBuiltinModule("node:inspector").open(port === undefined ? undefined : Number(port), host, breaksAtStart);
}

/** Gives the comment that leads a debugger from a script to its Wren source. */
export function sourceMapsFrom(files: SourceFiles): (script: Script) => string {
  return (script) => {
    const map = sourceMapOf(script.mappings, (source) => pathToFileURL(files.pathOf(source)).href);
    return sourceMapComment(`data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`);
  };
}
