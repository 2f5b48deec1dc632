// Finds the .wren files in a build by Rollup, Rolldown or Vite.
import type { Rolldown } from "vite";
import type { Target } from "../../program/link-checks.js";
import { toSlashes } from "../disk.js";
import { runtimePath } from "../installation.js";
import { parseWrenId } from "../requests.js";
import { specifiersInUse } from "./bindings.js";
import { type Findings, isRuntimeFile, type Production, type Productions } from "./production.js";

type Context = Rolldown.PluginContext;
type Found = { id: string; external?: boolean | string };
/** Only Rollup says how each import was resolved. */
type ModuleInfo = Rolldown.ModuleInfo & { importedIdResolutions?: Found[]; dynamicallyImportedIdResolutions?: Found[] };

/** What tells one build from another. */
export function buildKeyOf(context: Context): object {
  return context.environment ?? context.meta;
}

class Crawler {
  private readonly seen = new Set<string>();
  isComplete = true;
  usesExports = false;

  constructor(
    private readonly context: Context,
    private readonly production: Production,
  ) {}

  async follow(specifier: string, importer: string | undefined): Promise<void> {
    // This plugin resolves the TypeScript that Wren imports.
    const found = await this.context.resolve(specifier, importer, { isEntry: importer === undefined, skipSelf: false });
    if (found === null) return;
    this.noteUse(found.id);
    await this.visit(found);
  }

  async visit(found: Found): Promise<void> {
    const { id, external } = found;
    if (external || this.seen.has(id)) return;
    this.seen.add(id);
    const wren = parseWrenId(id);
    if (isRuntimeFile(id) || wren?.isDefinition) this.isComplete = false;
    else if (wren === undefined)
      await this.visitImports(await this.context.load({ ...found, resolveDependencies: true }));
    else {
      const dependencies = this.production.dependenciesOf(wren.path);
      await Promise.all(dependencies.map(({ specifier, importer }) => this.follow(specifier, importer)));
    }
  }

  /** Another plugin may have added an entry. */
  async visitEntries(): Promise<void> {
    for (let count = -1; count < this.seen.size; ) {
      count = this.seen.size;
      await new Promise(setImmediate);
      const entries = [...this.context.getModuleIds()].filter((id) => this.context.getModuleInfo(id)?.isEntry);
      for (const id of entries) this.noteUse(id);
      await Promise.all(entries.map((id) => this.visit({ id })));
    }
  }

  private noteUse(id: string): void {
    this.usesExports ||= parseWrenId(id) !== undefined;
  }

  private async noteUses({ id, code, importedIds, dynamicallyImportedIds }: ModuleInfo): Promise<void> {
    for (const imported of dynamicallyImportedIds) this.noteUse(imported);
    if (this.usesExports || !importedIds.some(parseWrenId)) return;
    const specifiers = specifiersInUse(code ?? undefined);
    if (specifiers === undefined) this.usesExports = true;
    for (const specifier of specifiers ?? []) this.noteUse((await this.context.resolve(specifier, id))?.id ?? "");
  }

  private async visitImports(info: ModuleInfo | null): Promise<void> {
    if (info === null) return;
    await this.noteUses(info);
    const { importedIdResolutions: resolved, dynamicallyImportedIdResolutions: later = [] } = info;
    const ids = [...info.importedIds, ...info.dynamicallyImportedIds];
    await Promise.all(
      resolved?.concat(later).map((each) => this.visit(each)) ?? ids.map((id) => this.visitId(id, info.id)),
    );
  }

  /** Rolldown does not say which imports are external, and fails if one of those is loaded. */
  private async visitId(id: string, importer: string): Promise<void> {
    if (this.seen.has(id)) return;
    const isKnown = id.startsWith("\0") || typeof this.context.getModuleInfo(id)?.code === "string";
    const found = isKnown ? { id } : await this.context.resolve(id, importer);
    if (found?.id === id) await this.visit(found);
    else if (!(found as Found | null)?.external) this.isComplete = false;
  }
}

async function survey(context: Context, inputs: string[], production: Production): Promise<Findings | undefined> {
  const crawler = new Crawler(context, production);
  await Promise.all(inputs.map((input) => crawler.follow(input, undefined)));
  await crawler.visitEntries();
  const runtime = await context.resolve(toSlashes(runtimePath("index")), inputs[0]);
  return crawler.isComplete && !runtime?.external ? crawler : undefined;
}

/** A watcher keeps modules from one build to the next, so there each is compiled apart. */
export function startProduction(context: Context, inputs: string[], productions: Productions, target?: Target): void {
  if (!context.meta.watchMode)
    productions.start(buildKeyOf(context), (started) => survey(context, inputs, started), target);
}

/** The hook for Rollup's options. It loads only so many files at once, and each definition waits for the others. */
export function withUnlimitedLoads<Options>(this: { meta: object }, options: Options): Options | undefined {
  return "rolldownVersion" in this.meta ? undefined : { ...options, maxParallelFileOps: 0 };
}
