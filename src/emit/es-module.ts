import type * as js from "estree";
import * as b from "../lower/builders.js";
import { FOREIGN_EXPORTS } from "../lower/foreign.js";
import type { LoweredModule } from "../lower/module.js";
import { frameTableOf } from "./frame-table.js";
import { type Mapping, print, printWithMappings } from "./print.js";

/** The export that holds a module's definition. No Wren variable can have this name. */
const DEFINITION = "$module";

/** What makes a file run a module and export its variables. */
export interface EntryPlan {
  name: string;
  variables: string[];
  isAsync: boolean;
  /** False where another bundler will move the code, and would replace `import.meta.url`. */
  knowsItsUrl: boolean;
  stackSizeMb?: number | undefined;
}

export interface EsModulePlan {
  runtimeSpecifier: string;
  specifierOf(moduleName: string): string;
  foreignSpecifier?: string | undefined;
  isImported: boolean;
  entry?: EntryPlan | undefined;
  /** Whether to register a frame table. A bundle gives a marker, which it replaces once it has the table. */
  frames: boolean | { marker: string };
}

export interface EmittedModule {
  code: string;
  mappings: Mapping[];
}

type Body = js.Program["body"];

const META_URL = b.member({ type: "MetaProperty", meta: b.id("import"), property: b.id("meta") }, "url");

function importFrom(specifier: string, specifiers: js.ImportDeclaration["specifiers"]): js.ImportDeclaration {
  return { type: "ImportDeclaration", specifiers, source: b.literal(specifier), attributes: [] };
}

function importNames(specifier: string, names: [imported: string, local: string][]): Body {
  const specifiers = names.map(
    ([imported, local]): js.ImportSpecifier => ({
      type: "ImportSpecifier",
      imported: b.id(imported),
      local: b.id(local),
    }),
  );
  return names.length === 0 ? [] : [importFrom(specifier, specifiers)];
}

function importHelpers(specifier: string, helpers: string[]): Body {
  return importNames(
    specifier,
    helpers.map((name) => [name, name]),
  );
}

function exportNames(names: [local: string, exported: string][]): js.ExportNamedDeclaration {
  const specifiers = names.map(
    ([local, exported]): js.ExportSpecifier => ({
      type: "ExportSpecifier",
      local: b.id(local),
      exported: b.id(exported),
    }),
  );
  return { type: "ExportNamedDeclaration", specifiers, attributes: [] };
}

function entryHelpers({ variables, isAsync, stackSizeMb }: EntryPlan): string[] {
  return [
    isAsync ? "$startAsync" : "$start",
    ...(stackSizeMb === undefined ? [] : ["$startOnLargeStack"]),
    ...(variables.length === 0 ? [] : ["$toJs"]),
  ];
}

function startEntry({ name, variables, isAsync, knowsItsUrl, stackSizeMb }: EntryPlan, definition: string): Body {
  const entry = b.object([
    b.property("url", knowsItsUrl ? META_URL : b.UNDEFINED),
    b.property("name", b.literal(name)),
    b.property("define", b.id(definition)),
    ...(variables.length === 0 ? [] : [b.property("toJs", b.id("$toJs"))]),
  ]);
  const start = b.id(isAsync ? "$startAsync" : "$start");
  const call =
    stackSizeMb === undefined
      ? b.call(start, [entry])
      : b.call(b.id("$startOnLargeStack"), [start, b.literal(stackSizeMb), entry]);
  const result: js.Expression =
    isAsync || stackSizeMb !== undefined ? { type: "AwaitExpression", argument: call } : call;
  if (variables.length === 0) return [b.statement(result)];

  const properties = variables.map(
    (variable) => b.property(variable, b.id(`${variable}$export`)) as js.AssignmentProperty,
  );
  return [
    b.declare("const", [{ type: "ObjectPattern", properties }, result]),
    exportNames(variables.map((variable) => [`${variable}$export`, variable])),
  ];
}

export function emitEsModule(lowered: LoweredModule, plan: EsModulePlan): EmittedModule {
  const { definition, helpers, dependencies } = lowered;
  const { entry, frames, foreignSpecifier } = plan;
  const allHelpers = [...helpers, ...(frames ? ["$frames"] : []), ...(entry ? entryHelpers(entry) : [])];
  const foreignImport = { type: "ImportNamespaceSpecifier", local: b.id(FOREIGN_EXPORTS) } as const;
  const head = printWithMappings([
    ...importHelpers(plan.runtimeSpecifier, allHelpers),
    ...[...dependencies].flatMap(([name, local]) => importNames(plan.specifierOf(name), [[DEFINITION, local]])),
    ...(foreignSpecifier === undefined ? [] : [importFrom(foreignSpecifier, [foreignImport])]),
    definition,
  ]);
  // The table describes the code before it, so the rest is printed apart.
  const { mappings } = head;
  mappings.push({ line: head.code.split("\n").length, column: 0, origin: undefined });
  const table = typeof frames === "object" ? frames.marker : frames && frameTableOf(mappings);
  const tail = print([
    ...(plan.isImported ? [exportNames([[definition.id.name, DEFINITION]])] : []),
    ...(table ? [b.statement(b.call(b.id("$frames"), [META_URL, b.literal(table)]))] : []),
    ...(entry ? startEntry(entry, definition.id.name) : []),
  ]);
  return { code: head.code + tail, mappings };
}

/** An entry whose module is in another file, so that Wren code can import that one without starting it. */
export function emitFacade(entry: EntryPlan, runtimeSpecifier: string, definitionSpecifier: string): string {
  return print([
    ...importHelpers(runtimeSpecifier, entryHelpers(entry)),
    ...importNames(definitionSpecifier, [[DEFINITION, DEFINITION]]),
    ...startEntry(entry, DEFINITION),
  ]);
}
