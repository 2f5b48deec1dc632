// Makes one ES module of the parts of the runtime that a program can reach. A bundler cannot, since it keeps every
// method of a class, and every class that a call sets up.

import { ANY } from "../analyze/value-types.js";
import { type EmittedModule, exportNames } from "../emit/es-module.js";
import { print } from "../emit/print.js";
import type { EsProgram } from "../program/es-program.js";
import { hasLabel } from "../syntax/signature.js";
import { mentionsIn } from "./mentions.js";
import { findNeeded, type Uses } from "./needs.js";
import { type Catalogue, type Mention, type Part, Reach, SWITCHES } from "./parts.js";
import { reachOf } from "./reach.js";
import { receiversOf } from "./receivers.js";

/** A variable that stays undefined. */
const NOTHING = "$nothing";

export interface Linking {
  program: EsProgram;
  /** All the code that will import the runtime. */
  modules: Pick<EmittedModule, "tree">[];
  /** Whether another bundler will move the code, which then has no frame table, and may have several entries. */
  isUnbundled: boolean;
}

/** Code that is compiled as the program runs may use any of the runtime, so such a program imports the whole. */
export function canBeLinked({ graph }: EsProgram): boolean {
  return !graph.builtIns.has("meta");
}

/** For a program that cannot be linked: the labels whose statements a bundler may still drop. */
export function labelsToDrop({ target }: EsProgram): string[] {
  return target === "node" ? [SWITCHES.suggestions] : [SWITCHES.suggestions, SWITCHES.node];
}

function hasLabelledMethods({ units }: EsProgram): boolean {
  const classes = units.flatMap(({ symbols }) => [...(symbols?.classes.keys() ?? [])]);
  return classes.some(({ methods }) => methods.some(({ signature }) => hasLabel(signature.parameters)));
}

function usesOf({ program, isUnbundled }: Linking, named: Set<Mention>, variables: string[]): Uses {
  const reach = reachOf(program);
  const receivers = receiversOf(program);
  const properties = [...named].filter((name) => /^\*?\./.test(name));
  return {
    mentions: [
      ...variables,
      ...properties.filter((name) => !receivers.has(name)),
      ...(isUnbundled ? [SWITCHES.unbundled] : []),
      ...(program.target === "node" ? [SWITCHES.node] : []),
      // Whatever may go over a value counts as making objects: see `reachOfEntries`.
      ...(reach >= Reach.Objects ? [SWITCHES.wrapping, SWITCHES.iterating] : []),
      ...(hasLabelledMethods(program) ? [SWITCHES.labelled] : []),
    ],
    sends: new Map(properties.map((name) => [name, receivers.get(name) ?? ANY])),
    reach,
  };
}

function textOf(part: Part, needed: Set<Part>, code: string): string {
  if (!needed.has(part)) return part.filler ?? "";
  let [text, position] = ["", part.start];
  for (const inner of part.parts) {
    text += code.slice(position, inner.start) + textOf(inner, needed, code);
    position = inner.end;
  }
  return text + code.slice(position, part.end);
}

/** It exports the helpers that the modules import, and the definition of each built-in module under its name. */
export function linkRuntime({ code, parts, exports }: Catalogue, linking: Linking): string {
  const trees = linking.modules.flatMap(({ tree }) => tree);
  const imports = trees.filter(({ type }) => type === "ImportDeclaration");
  const helpers = [...mentionsIn(imports)].filter((name) => Object.hasOwn(exports, name));
  const names = [...new Set([...helpers, ...linking.program.builtIns])].sort();
  // A plugin's facades are written before it is known that nothing uses their variables.
  const { program } = linking;
  const converts = program.graph.entries.some((entry) => program.entryPlan(entry, false).variables.length > 0);
  const variableOf = (name: string): string => (name === "$toJs" && !converts ? NOTHING : (exports[name] as string));
  const exported = names.map((name): [string, string] => [variableOf(name), name]);

  const variables = exported.map(([variable]) => variable);
  const needed = findNeeded(parts, usesOf(linking, mentionsIn(trees), variables));
  const files = parts.filter((part) => needed.has(part)).map((part) => textOf(part, needed, code));
  return `${files.join("\n")}\nvar ${NOTHING};\n${print([exportNames(exported)])}`;
}
