import type { AssertMode } from "../desugar/assertions.js";
import type { Checks } from "../lower/context.js";
import type { Optimization } from "../lower/fast/optimizations.js";

/** The options that change what a source means. */
export interface LanguageOptions {
  /** Whether the language extensions are allowed. Default: true. */
  extensions?: boolean | undefined;
  /** What `assert` does. Default: "on". */
  assert?: AssertMode | undefined;
  /** Whether maps iterate, and `Stdin.readLine()` ends, as in the C interpreter. Default: false. */
  exact?: boolean | undefined;
}

/** Just those options, with their defaults. */
export function languageOptionsOf({ extensions = true, assert = "on", exact = false }: LanguageOptions): {
  extensions: boolean;
  assert: AssertMode;
  exact: boolean;
} {
  return { extensions, assert, exact };
}

/** What a host asks of every module, and so of the code that a module evaluates. */
export interface HostRules {
  exact?: true;
  /** Whether each import starts from the entry's folder, and not from the importer's. */
  importsFromEntry?: true;
}

export interface CompilerOptions extends LanguageOptions, Checks {
  /** False compiles every send the ordinary way. The tests compare the two. */
  optimize?: boolean;
  /** For the tests: whether to compile it as a large program, whatever its size. */
  isLarge?: boolean;
  /** The optimisations to leave out, so that their worth can be measured. */
  without?: readonly Optimization[] | undefined;
}
