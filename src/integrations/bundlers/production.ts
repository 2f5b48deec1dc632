// No module comes later in a production build. So the definitions wait until the bundler has found every .wren file
// that JavaScript imports, and are then compiled as one program, with a runtime that is linked for it.
import { resolve } from "node:path";
import type { EmittedModule } from "../../emit/es-module.js";
import { EsProgram } from "../../program/es-program.js";
import { ModuleGraph } from "../../program/graph.js";
import type { Target } from "../../program/link-checks.js";
import { languageOptionsOf } from "../../program/options.js";
import type { Unit } from "../../program/unit.js";
import { isInside, realPathOf, toSlashes } from "../disk.js";
import type { HostedProject } from "../hosted-project.js";
import { runtimePath } from "../installation.js";
import { RUNTIME, runtimeFor } from "../linked-runtime.js";
import type { PluginOptions } from "../options.js";
import { type Compiled, type IntegrationOptions, type Loaded, loadedAs, specifiersFor } from "../single-module.js";
import type { SourceFiles } from "../source-files.js";

/** An import of JavaScript that Wren makes. */
export interface Dependency {
  specifier: string;
  importer: string;
}

export interface Findings {
  /** False if JavaScript only runs Wren, as `import "./main.wren"` does. It is then built as with `--exports none`. */
  usesExports: boolean;
}

/**
 * Follows the bundler's imports, and tells the build of each file. It gives nothing if it cannot see them all, or if
 * JavaScript imports the runtime too, as another program's output does.
 */
export type Survey = (production: Production) => Promise<Findings | undefined>;

const HOSTING = { runtimePath, specifierOf: toSlashes, runsInPlace: false };

export function isRuntimeFile(path: string): boolean {
  return path.includes("runtime") && isInside(RUNTIME, path);
}

const keyOf = (path: string, isDefinition: boolean): string => `${isDefinition} ${realPathOf(path)}`;

export class Production {
  /** Each file that JavaScript imports, as it compiles by itself. */
  private readonly entries = new Map<string, Compiled>();
  private outcome: Promise<ReadonlyMap<string, Loaded> | undefined> | undefined;
  private isWhole = false;

  constructor(
    private readonly project: HostedProject,
    private readonly options: IntegrationOptions,
    private readonly survey: Survey,
  ) {}

  entry(path: string): Compiled {
    const known = this.entries.get(toSlashes(path));
    if (known !== undefined) return known;
    if (this.isWhole) {
      const advice = "Give the plugin { wholeProgram: false }.";
      throw new Error(`${path} joined the build after its Wren was compiled as one program. ${advice}`);
    }
    const compiled = this.project.compile({ ...HOSTING, path, isDefinition: false }, this.options);
    this.entries.set(toSlashes(path), compiled);
    return compiled;
  }

  /** What the Wren that an entry leads to imports of JavaScript. */
  dependenciesOf(path: string): Dependency[] {
    const { graph, files } = this.entry(path);
    const importerOf = ({ source }: Unit): string => toSlashes(files.pathOf(source));
    const foreign = [...graph.units.values()].flatMap((unit) =>
      unit.foreign?.path ? { specifier: toSlashes(unit.foreign.path), importer: importerOf(unit) } : [],
    );
    return [
      ...foreign,
      ...graph.jsImports.map(({ specifier, importer }) => ({ specifier, importer: importerOf(importer) })),
    ];
  }

  /** The code for a definition, a host's wrapper or a file of the runtime. Nothing if each file is compiled apart. */
  async load(path: string, isDefinition: boolean): Promise<Loaded | undefined> {
    return (await this.finish())?.get(keyOf(path, isDefinition));
  }

  private finish(): Promise<ReadonlyMap<string, Loaded> | undefined> {
    this.outcome ??= this.survey(this).then((findings) => {
      const loaded = findings && this.compile(findings);
      this.isWhole = loaded !== undefined;
      return loaded;
    });
    return this.outcome;
  }

  /** One reader serves only if every entry compiles, and looks for packages in the same places. */
  private commonFiles(paths: string[]): SourceFiles | undefined {
    const compiled = paths.map((path) => this.entry(path));
    const places = new Set(paths.map((path) => this.project.searchPlacesOf(path)));
    const isAlike = places.size === 1 && compiled.every(({ code }) => code !== undefined);
    return isAlike ? this.project.filesFor(paths[0] as string, this.options.target) : undefined;
  }

  private compile({ usesExports }: Findings): Map<string, Loaded> | undefined {
    // The order in which a bundler finds them varies.
    const paths = [...this.entries.keys()].sort();
    const files = this.commonFiles(paths);
    if (files === undefined) return undefined;
    const language = languageOptionsOf(this.options);
    const graph = new ModuleGraph(
      paths.map((path) => files.wrap(files.readAt(resolve(path)))),
      files.read,
      language,
    );
    const exported = usesExports ? undefined : [];
    const program = new EsProgram(graph, {
      ...language,
      target: this.options.target ?? "node",
      exported,
      isLinked: true,
    });
    const specifiers = specifiersFor({ ...HOSTING, files });

    const loaded = new Map<string, Loaded>();
    const modules: Pick<EmittedModule, "tree">[] = [];
    for (const unit of program.units) {
      const starts = graph.wrapped.has(unit);
      const key = keyOf(files.pathOf((graph.wrapped.get(unit) ?? unit).source), !starts);
      // A link can make one file two modules.
      if (loaded.has(key)) return undefined;
      const emitted = program.emit(unit, { specifiers, starts, frames: false });
      loaded.set(key, loadedAs(emitted, toSlashes(files.pathOf(unit.source))));
      modules.push(emitted);
    }
    if (graph.wrapped.size === 0) modules.push(...[...this.entries.values()].map(({ tree = [] }) => ({ tree })));
    const runtime = runtimeFor({ program, modules, isUnbundled: true });
    for (const [path, code] of runtime) loaded.set(keyOf(path, false), { code, map: null });
    return loaded;
  }
}

/** The builds that are under way, each by an object of its bundler's. One plugin may serve several at once. */
export class Productions {
  private readonly builds = new WeakMap<object, Production>();

  constructor(
    private readonly project: HostedProject,
    private readonly options: PluginOptions,
  ) {}

  start(key: object, survey: Survey, defaultTarget: Target = "node"): Production | undefined {
    if (this.options.wholeProgram === false) return undefined;
    const options = { ...this.options, target: this.options.target ?? defaultTarget };
    return this.builds.set(key, new Production(this.project, options, survey)).get(key);
  }

  of(key: object | undefined): Production | undefined {
    return key && this.builds.get(key);
  }
}
