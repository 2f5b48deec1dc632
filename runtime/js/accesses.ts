// What a signature does to a JavaScript value, worked out at run time. `src/lower/javascript-members.ts` compiles the same.
import type { Anything } from "./objects.js";

export type Access = (self: Anything, args: Anything[]) => unknown;

const SIGNATURE = /^(?:(\w+)|\[(_)\])(=?)(?:\((.*)\))?$/;

/** Those between a signature's parentheses, each an underscore or a label with its colon. */
export function parametersOf(signature: string): string[] {
  return /\((.+)\)$/.exec(signature)?.[1]?.split(",") ?? [];
}

/** The labelled arguments become one object, which stands where they do. */
export function withOptions(args: unknown[], labels: string[]): unknown[] {
  const start = labels.findIndex((label) => label !== "_");
  if (start < 0) return args;
  const named = labels.filter((label) => label !== "_");
  const options = Object.fromEntries(named.map((label, index) => [label.slice(0, -1), args[start + index]]));
  return [...args.slice(0, start), options, ...args.slice(start + named.length)];
}

/** Gives nothing for a signature that means nothing to JavaScript, such as an operator. */
export function accessFor(signature: string, isForFunctions: boolean): Access | undefined {
  const [, name, subscript, assigns, list] = SIGNATURE.exec(signature) ?? [];
  if (name === undefined && subscript === undefined) return undefined;
  const labels = parametersOf(signature);
  return (self, all) => {
    const key = name ?? all.shift();
    if (list === undefined) return self[key];
    const args = withOptions(all, labels);
    if (assigns) {
      [self[key]] = args;
      return args[0];
    }
    if (isForFunctions && name === "call") return self(...args);
    if (isForFunctions && name === "new") return new self(...args);
    if (typeof self[key] !== "function") throw new TypeError(`The JavaScript object has no method '${String(key)}'.`);
    return self[key](...args);
  };
}
