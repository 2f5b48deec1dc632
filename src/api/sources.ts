import { foreignCodeIn } from "../analyze/foreign-code.js";
import { ASSERT_MODES } from "../desugar/assertions.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import { ModuleGraph } from "../program/graph.js";
import { isPathName } from "../program/module-names.js";
import type { LanguageOptions } from "../program/options.js";
import type { ModuleSource } from "../program/unit.js";

/** Text, or the bytes of a file. Bytes may be UTF-8, or UTF-16 with a byte-order mark. */
export type Source = string | Uint8Array;

/** Something for each module, by its name: `./shapes` for `import "./shapes"`. */
export type ByModule<Entry> = Readonly<Record<string, Entry>> | ((name: string) => Entry | null | undefined);

export interface SourceOptions extends LanguageOptions {
  /** The name of the main module, in messages and for its relative imports. Default: `./main`. */
  name?: string;
  /** The sources of the modules that it may import. */
  modules?: ByModule<Source>;
}

export function lookUp<Entry>(table: ByModule<Entry> | undefined, name: string): Entry | undefined {
  if (typeof table === "function") return table(name) ?? undefined;
  return table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

export function sourceTextOf(content: Source, name = "./main"): SourceText {
  if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
    throw new TypeError(`The source of '${name}' must be a string or a Uint8Array.`);
  }
  const file = `${isPathName(name) ? name.replace(/^\.\//, "") : `wren_modules/${name}`}.wren`;
  return new SourceText(name, file, toSourceBytes(content));
}

/** Reads a program from what its host passed. */
export class HostSources {
  constructor(
    private readonly options: SourceOptions,
    private readonly foreign?: ByModule<object>,
  ) {
    const { assert = "on" } = options;
    if (!ASSERT_MODES.includes(assert)) throw new TypeError(`'assert' must be one of: ${ASSERT_MODES.join(", ")}.`);
  }

  readonly read = (name: string): ModuleSource | undefined => {
    const content = lookUp(this.options.modules, name);
    return content === undefined ? undefined : this.describe(content, name);
  };

  graphOf(main: Source): ModuleGraph {
    const { extensions, assert, name } = this.options;
    return new ModuleGraph([this.describe(main, name)], this.read, { extensions, assert });
  }

  private describe(content: Source, name: string | undefined): ModuleSource {
    const source = sourceTextOf(content, name);
    const exports = lookUp(this.foreign, source.module);
    return { source, foreign: exports && foreignCodeIn(exports) };
  }
}
