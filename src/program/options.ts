import type { AssertMode } from "../desugar/assertions.js";

/** The options that change what a source means. */
export interface LanguageOptions {
  /** Whether the language extensions are allowed. Default: true. */
  extensions?: boolean | undefined;
  /** What `assert` does. Default: "on". */
  assert?: AssertMode | undefined;
}

export interface CompilerOptions extends LanguageOptions {
  /** False compiles every send the ordinary way. The tests compare the two. */
  optimize?: boolean;
}
