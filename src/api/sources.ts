import { foreignCodeIn } from "../analyze/foreign-code.js";
import { ASSERT_MODES } from "../desugar/assertions.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import type { SourceFiles } from "../integrations/source-files.js";
import { ModuleGraph } from "../program/graph.js";
import { isPathName, nameFromEntry } from "../program/module-names.js";
import type { LanguageOptions } from "../program/options.js";
import type { ModuleSource } from "../program/unit.js";
import { filesOfHost, loadHostCode } from "./named-host.js";

/** Text, or the bytes of a file. Bytes may be UTF-8, or UTF-16 with a byte-order mark. */
export type Source = string | Uint8Array;

/** Something for each module, by its name: `./shapes` for `import "./shapes"`. */
export type ByModule<Entry> = Readonly<Record<string, Entry>> | ((name: string) => Entry | null | undefined);

export interface SourceOptions extends LanguageOptions {
  /** The name of the main module, in messages and for its relative imports. Default: `./main`. */
  name?: string;
  /** The sources of the modules that it may import. */
  modules?: ByModule<Source>;
  /** The package or folder that the program runs in. It needs Node. */
  host?: string;
}

export function lookUp<Entry>(table: ByModule<Entry> | undefined, name: string): Entry | undefined {
  if (typeof table === "function") return table(name) ?? undefined;
  return table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

export function sourceTextOf(content: Source, name = "./main", isOwn = isPathName(name)): SourceText {
  if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
    throw new TypeError(`The source of '${name}' must be a string or a Uint8Array.`);
  }
  const file = `${isOwn ? name.replace(/^\.\//, "") : `wren_modules/${name}`}.wren`;
  return new SourceText(name, file, toSourceBytes(content));
}

/** Reads a program from what its host passed. */
export class HostSources {
  private readonly hostFiles: SourceFiles | undefined;
  private readonly hostCode = new Map<string, object>();

  constructor(
    private readonly options: SourceOptions,
    private readonly foreign?: ByModule<object>,
  ) {
    const { assert = "on" } = options;
    if (!ASSERT_MODES.includes(assert)) throw new TypeError(`'assert' must be one of: ${ASSERT_MODES.join(", ")}.`);
    this.hostFiles = filesOfHost(options.host);
  }

  readonly read = (name: string): ModuleSource | undefined => {
    const supplied = this.hostFiles?.readFromHost(name);
    const content = supplied ? undefined : lookUp(this.options.modules, name);
    return content === undefined ? supplied : this.describe(content, name);
  };

  readonly foreignCodeOf = (name: string): object | undefined => this.hostCode.get(name) ?? lookUp(this.foreign, name);

  get mainName(): string {
    return this.options.name ?? (this.importsFromEntry ? "main" : "./main");
  }

  main(content: Source): ModuleSource {
    return this.describe(content, this.mainName);
  }

  /** Loads the foreign files of the modules that the `host` option supplies. */
  async loadHostCode(graph: ModuleGraph): Promise<void> {
    for (const [name, exports] of await loadHostCode(graph)) this.hostCode.set(name, exports);
  }

  graphOf(main: Source): ModuleGraph {
    const { extensions, assert } = this.options;
    const entry = this.main(main);
    return new ModuleGraph([this.hostFiles?.wrap(entry) ?? entry], this.read, { extensions, assert });
  }

  private get importsFromEntry(): boolean {
    return this.hostFiles?.host?.rules.importsFromEntry === true;
  }

  private describe(content: Source, name: string): ModuleSource {
    const source = sourceTextOf(content, name, this.importsFromEntry || undefined);
    const context = this.hostFiles?.contextOf(source.module);
    const exports = lookUp(this.foreign, source.module);
    return {
      source,
      foreign: exports && foreignCodeIn(exports),
      ...(this.importsFromEntry && { moduleOf: nameFromEntry }),
      host: context && { ...context, importableNames: () => this.importableNames() },
    };
  }

  private importableNames(): string[] {
    return [...(this.hostFiles?.host?.modules.keys() ?? []), ...Object.keys(this.options.modules ?? {})];
  }
}
