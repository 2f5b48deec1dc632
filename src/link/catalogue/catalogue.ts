// Works out what each part of the runtime provides and needs. Only the package's build calls it.
import { type AnyNode, type ExportNamedDeclaration, parse } from "acorn";
import { mentionsIn } from "../mentions.js";
import type { Catalogue, Mention, Part } from "../parts.js";
import { Declarations, namesDeclaredBy } from "./declarations.js";
import { privateNamesIn } from "./private-names.js";
import { servicesOf } from "./services.js";
import { Splitter } from "./split.js";
import { nameOf } from "./syntax.js";

export interface FlatRuntime {
  /** One ES module that imports nothing, and ends with its exports. */
  code: string;
  /** The source file of the statement that starts at a line, counted from 1. */
  fileAt(line: number): string;
  /** Whether a file is imported for what it does as it loads. */
  hasSideEffects(file: string): boolean;
  /** Whether a file is there only for evaluated code. */
  isCompiler(file: string): boolean;
  /** The properties of JavaScript's own objects, and those that the runtime shares with its host. */
  sharedNames: { language: string[]; host: string[] };
  /** Runs an ES module, and gives its default export. */
  evaluate(code: string): Promise<unknown[]>;
}

const allOf = (parts: Part[]): Part[] => parts.flatMap((part) => [part, ...allOf(part.parts)]);

/** A name that no part provides can release none. */
function forgetUnprovided(parts: Part[]): void {
  const all = allOf(parts);
  const provided = new Set(all.flatMap(({ provides }) => provides));
  const names = [...provided];
  const matters = (name: Mention): boolean =>
    name.startsWith("*") ? names.some((other) => other.startsWith(name.slice(1))) : provided.has(name);
  for (const part of all) part.needs = part.needs.filter(matters);
}

function privateNamesOf(
  statements: AnyNode[],
  { fileAt, isCompiler, sharedNames }: FlatRuntime,
): Catalogue["privateNames"] {
  const runtime = statements.filter(({ loc }) => !isCompiler(fileAt(loc?.start.line ?? 0)));
  const mentioned = mentionsIn(runtime);
  const shared = new Set([...sharedNames.language, ...sharedNames.host.filter((name) => mentioned.has(`.${name}`))]);
  return { alone: privateNamesIn(runtime, shared), withCompiler: privateNamesIn(statements, shared) };
}

export async function catalogueOf(runtime: FlatRuntime): Promise<Catalogue> {
  const { code, fileAt, hasSideEffects, evaluate } = runtime;
  const statements: AnyNode[] = parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true }).body;
  const { specifiers } = statements.pop() as ExportNamedDeclaration;
  if (statements.some(({ type }) => type === "ImportDeclaration")) throw new Error("The runtime must import nothing.");

  const declarations = new Declarations(statements);
  const serviceOf = servicesOf(await evaluate(`${code}\nexport default [${declarations.names}];`));
  const splitter = new Splitter(declarations, ({ start, end }) => serviceOf(code.slice(start, end)));
  const files = new Map<string, Part>();
  for (const node of statements) {
    const { start, end, loc } = node;
    const path = fileAt(loc?.start.line ?? 0);
    const file = files.get(path) ?? { start, end, provides: [], needs: [], parts: [] };
    files.set(path, { ...file, end });
    file.parts.push(splitter.statement(node));
    // As in any bundler, nothing of a file stays unless one of its names is used.
    if (!hasSideEffects(path)) file.provides.push(...namesDeclaredBy(node));
  }
  const parts = [...files.values()];
  forgetUnprovided(parts);
  const exports = specifiers.map(({ local, exported }) => [nameOf(exported), nameOf(local)]);
  return { code, parts, exports: Object.fromEntries(exports), privateNames: privateNamesOf(statements, runtime) };
}
