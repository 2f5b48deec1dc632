import type * as js from "estree";
import * as b from "../lower/builders.js";
import { FOREIGN_EXPORTS } from "../lower/foreign.js";
import type { LoweredModule } from "../lower/module.js";
import { MODULE } from "../lower/variables.js";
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
  /** Whether it widens the inlining limits, if it turns out to be the main module. */
  tunesEngine: boolean;
}

export interface EsModulePlan {
  runtimeSpecifier: string;
  specifierOf(moduleName: string): string;
  /** For an import with `js:`. Default: as it is written. */
  jsSpecifierOf?: ((specifier: string) => string) | undefined;
  foreignSpecifier?: string | undefined;
  isImported: boolean;
  entry?: EntryPlan | undefined;
  /** Whether to register a frame table. A bundle gives a marker, which it replaces once it has the table. */
  frames: boolean | { marker: string };
}

export interface EmittedModule {
  code: string;
  mappings: Mapping[];
  /** What the code was printed from. */
  tree: Body;
}

type Body = js.Program["body"];

const META_URL = b.member({ type: "MetaProperty", meta: b.id("import"), property: b.id("meta") }, "url");

function importFrom(specifier: string, specifiers: js.ImportDeclaration["specifiers"]): js.ImportDeclaration {
  return { type: "ImportDeclaration", specifiers, source: b.literal(specifier), attributes: [] };
}

function importAll(specifier: string, local: string): js.ImportDeclaration {
  return importFrom(specifier, [{ type: "ImportNamespaceSpecifier", local: b.id(local) }]);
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

export function exportNames(names: [local: string, exported: string][]): js.ExportNamedDeclaration {
  const specifiers = names.map(
    ([local, exported]): js.ExportSpecifier => ({
      type: "ExportSpecifier",
      local: b.id(local),
      exported: b.id(exported),
    }),
  );
  return { type: "ExportNamedDeclaration", specifiers, attributes: [] };
}

function entryHelpers({ variables, isAsync, tunesEngine }: EntryPlan): string[] {
  return [
    isAsync ? "$startAsync" : "$start",
    ...(tunesEngine ? ["$widenInlining"] : []),
    ...(variables.length === 0 ? [] : ["$toJs"]),
    ...(variables.includes("then") ? ["$exportThen"] : []),
  ];
}

function exportThen(): js.Statement {
  const [local, value] = [b.id("then$export"), b.id("value")];
  const assign = b.arrow({ params: [value], body: [b.statement(b.assign(local, value))] });
  return b.statement(b.assign(local, b.call(b.id("$exportThen"), [local, assign])));
}

function startEntry(
  { name, variables, isAsync, knowsItsUrl, stackSizeMb, tunesEngine }: EntryPlan,
  definition: string,
): Body {
  const entry = b.object([
    b.property("url", knowsItsUrl ? META_URL : b.UNDEFINED),
    b.property("name", b.literal(name)),
    b.property("define", b.id(definition)),
    ...(variables.length === 0 ? [] : [b.property("toJs", b.id("$toJs"))]),
    ...(tunesEngine ? [b.property("tune", b.id("$widenInlining"))] : []),
    ...(stackSizeMb === undefined ? [] : [b.property("stackSizeMb", b.literal(stackSizeMb))]),
  ]);
  const call = b.call(b.id(isAsync ? "$startAsync" : "$start"), [entry]);
  const result: js.Expression = isAsync ? { type: "AwaitExpression", argument: call } : call;
  if (variables.length === 0) return [b.statement(result)];

  const hasThen = variables.includes("then");
  const properties = variables.map(
    (variable) => b.property(variable, b.id(`${variable}$export`)) as js.AssignmentProperty,
  );
  return [
    b.declareOne(hasThen ? "let" : "const", { type: "ObjectPattern", properties }, b.member(result, "variables")),
    ...(hasThen ? [exportThen()] : []),
    exportNames(variables.map((variable) => [`${variable}$export`, variable])),
  ];
}

/** The body takes the helpers as parameters, which V8 folds into its code. It cannot fold an import. */
function defineModule({ definitionName, bodyName, helpers, body, isGenerator }: LoweredModule): Body {
  const params = [MODULE, ...helpers.map((name) => b.id(name))];
  const start = b.returning(b.call(b.id(bodyName), params));
  return [
    b.functionDeclaration(b.id(definitionName), { params: [MODULE], body: [start] }),
    b.functionDeclaration(b.id(bodyName), { params, body, generator: isGenerator }),
  ];
}

export function emitEsModule(lowered: LoweredModule, plan: EsModulePlan): EmittedModule {
  const { definitionName, helpers, dependencies } = lowered;
  const { entry, frames, foreignSpecifier } = plan;
  const allHelpers = [...helpers, ...(frames ? ["$frames"] : []), ...(entry ? entryHelpers(entry) : [])];
  const start = [
    ...importHelpers(plan.runtimeSpecifier, allHelpers),
    ...[...dependencies].flatMap(([name, local]) => importNames(plan.specifierOf(name), [[DEFINITION, local]])),
    ...(foreignSpecifier === undefined ? [] : [importAll(foreignSpecifier, FOREIGN_EXPORTS)]),
    ...[...lowered.jsDependencies].map(([written, local]) =>
      importAll(plan.jsSpecifierOf?.(written) ?? written, local),
    ),
    ...defineModule(lowered),
  ];
  const head = printWithMappings(start);
  // The table describes the code before it, so the rest is printed apart.
  const { mappings } = head;
  const table = typeof frames === "object" ? frames.marker : frames && frameTableOf(mappings, true);
  const end = [
    ...(plan.isImported ? [exportNames([[definitionName, DEFINITION]])] : []),
    ...(table ? [b.statement(b.call(b.id("$frames"), [META_URL, b.literal(table)]))] : []),
    ...(entry ? startEntry(entry, definitionName) : []),
  ];
  return { code: head.code + print(end), mappings, tree: [...start, ...end] };
}

/** Passes on some exports of an ES module. One that it lacks is undefined, which `export … from` would not allow. */
export function emitExportsOf(specifier: string, names: string[]): string {
  return print([
    importAll(specifier, "all"),
    ...names.map((name) => b.declareOne("const", b.id(`${name}$export`), b.member(b.id("all"), name))),
    exportNames(names.map((name) => [`${name}$export`, name])),
  ]);
}

/** Stands for a built-in module, whose definition a linked runtime exports under the module's name. */
export function emitBuiltIn(name: string, runtimeSpecifier: string): string {
  return print([...importNames(runtimeSpecifier, [[name, DEFINITION]]), exportNames([[DEFINITION, DEFINITION]])]);
}

/** An entry whose module is in another file, so that Wren code can import that one without starting it. */
export function emitFacade(entry: EntryPlan, runtimeSpecifier: string, definitionSpecifier: string): EmittedModule {
  const tree = [
    ...importHelpers(runtimeSpecifier, entryHelpers(entry)),
    ...importNames(definitionSpecifier, [[DEFINITION, DEFINITION]]),
    ...startEntry(entry, DEFINITION),
  ];
  return { code: print(tree), mappings: [], tree };
}
