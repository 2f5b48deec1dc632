import type { Host } from "./host.js";
import { isNode } from "./node-builtins.js";
import { NodeHost } from "./node-host.js";
import { consoleHost } from "./text-host.js";

/** Standard output in Node, and the console anywhere else. */
export function defaultHost(): Host {
  IN_NODE: if (isNode()) return new NodeHost(process.argv);
  return consoleHost();
}
