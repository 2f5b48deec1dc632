// Makes one ES module of the parts of the runtime that a program can reach. A bundler cannot, since it keeps every
// method of a class, and every class that a call sets up.

import { ANY, type Types } from "../analyze/value-types.js";
import { type EmittedModule, exportNames } from "../emit/es-module.js";
import { print } from "../emit/print.js";
import type { EsProgram } from "../program/es-program.js";
import { hasLabel } from "../syntax/signature.js";
import { mayEvaluateImports } from "./evaluated-sources.js";
import { mentionsIn } from "./mentions.js";
import { findNeeded, type Uses } from "./needs.js";
import { type Catalogue, type Mention, MODULE_BODY, type Part, Reach, SWITCHES } from "./parts.js";
import { reachOf } from "./reach.js";
import { receiversOf } from "./receivers.js";

/** A variable that stays undefined. */
const NOTHING = "$nothing";
/** With more stubs than this on one prototype, a program starts more slowly. */
const MANY_SIGNATURES = 400;

export interface Linking {
  program: EsProgram;
  /** All the code that will import the runtime. */
  modules: Pick<EmittedModule, "tree">[];
  /** Whether another bundler will move the code, which then has no frame table, and may have several entries. */
  isUnbundled: boolean;
}

export interface LinkedRuntime {
  code: string;
  /** The properties that no other code knows by name. */
  privateNames: string[];
}

function hasLabelledMethods({ units }: EsProgram): boolean {
  const classes = units.flatMap(({ symbols }) => [...(symbols?.classes.keys() ?? [])]);
  return classes.some(({ methods }) => methods.some(({ signature }) => hasLabel(signature.parameters)));
}

function usesOf({ program, isUnbundled }: Linking, named: Set<Mention>, variables: string[]): Uses {
  const { evaluatesCode } = program;
  const evaluatesImports = evaluatesCode && mayEvaluateImports(program);
  const reach = evaluatesImports ? Reach.Everything : reachOf(program);
  const receivers = evaluatesCode ? new Map<Mention, Types>() : receiversOf(program);
  // A constructor runs the initializer of its own class. Only `super` can reach one of the runtime's.
  const isOwn = (name: Mention): boolean => name.startsWith(".$init_") && !receivers.has(name);
  const properties = [...named].filter((name) => /^\*?\./.test(name) && !isOwn(name));
  const switches: Partial<Record<keyof typeof SWITCHES, boolean>> = {
    unbundled: isUnbundled,
    node: program.target === "node",
    wrapping: reach >= Reach.Objects,
    // Whatever may go over a value counts as making objects: see `reachOfEntries`.
    iterating: reach >= Reach.Objects,
    labelled: evaluatesCode || hasLabelledMethods(program),
    foreignCode: program.units.some(({ foreign }) => foreign !== undefined),
    manyStubs: evaluatesCode || receivers.size > MANY_SIGNATURES,
    evaluating: evaluatesCode,
    importing: evaluatesImports,
  };
  const labels = Object.entries(SWITCHES).flatMap(([name, label]) => (Reflect.get(switches, name) ? label : []));
  return {
    mentions: [...variables, ...properties.filter((name) => !receivers.has(name)), ...labels],
    sends: new Map(properties.map((name) => [name, receivers.get(name) ?? ANY])),
    sendsAnything: evaluatesCode,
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

/** A bundler makes a `var` of each constant. V8 still folds those of a function, which takes a sixth off a yield. */
function inFunction(statements: string[], variables: string[]): string {
  const list = [...new Set(variables)].join(", ");
  return `const [${list}] = (() => {\n${statements.join("\n")}\nreturn [${list}];\n})();\n`;
}

/** It exports the helpers that the modules import, and the definition of each built-in module under its name. */
export function linkRuntime({ code, parts, exports, privateNames }: Catalogue, linking: Linking): LinkedRuntime {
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
  const named = mentionsIn(trees);
  const needed = findNeeded(parts, usesOf(linking, named, variables));
  // Compiled Wren goes last, where gzip finds it near the program's. It only declares functions, which can be anywhere.
  const kept = parts.filter((part) => needed.has(part));
  const isWren = ({ provides }: Part): number => Number(provides.some((name) => MODULE_BODY.test(name)));
  const files = kept.sort((left, right) => isWren(left) - isWren(right)).map((part) => textOf(part, needed, code));
  const candidates = program.evaluatesCode ? privateNames.withCompiler : privateNames.alone;
  return {
    code: inFunction([...files, `var ${NOTHING};`], variables) + print([exportNames(exported)]),
    privateNames: candidates.filter((name) => !named.has(`.${name}`)),
  };
}
