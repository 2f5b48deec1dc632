// A call from JavaScript of a method that has labels, with one options object where the labelled arguments stand.
import type { Signatures } from "./members.js";

/** The arguments for these parameters, if the object has just their labels. One that is `undefined` is left out. */
function spread(parameters: string[], args: unknown[]): unknown[] | undefined {
  const labels = parameters.filter((parameter) => parameter !== "_").map((label) => label.slice(0, -1));
  const start = parameters.findIndex((parameter) => parameter !== "_");
  const options = args[start] as Record<string, unknown>;
  if (!options || typeof options !== "object" || args.length !== parameters.length - labels.length + 1) return;
  const given = Object.keys(options).filter((key) => options[key] !== undefined);
  if (given.length !== labels.length || !labels.every((label) => given.includes(label))) return;
  return args.toSpliced(start, 1, ...labels.map((label) => options[label]));
}

export function spreadOptions(methods: Signatures, name: string, args: unknown[]): [string, unknown[]] | undefined {
  for (const [mangled, signature] of methods) {
    const values = mangled.startsWith(`${name}$`) && spread(signature.slice(name.length + 1, -1).split(","), args);
    if (values) return [mangled, values];
  }
  // Every label may have a default, and so the object may be empty.
  const last = args.at(-1);
  const shorter = `${name}_${args.length - 1}`;
  const isEmpty = last?.constructor === Object && Object.values(last).every((value) => value === undefined);
  const hasLabels = [...methods.keys()].some((mangled) => mangled.startsWith(`${name}$`));
  return isEmpty && hasLabels && methods.has(shorter) ? [shorter, args.slice(0, -1)] : undefined;
}
