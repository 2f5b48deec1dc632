/** Finds the ES modules of a program that is not linked by a bundler or by JavaScript's own imports. */
export interface JsModules {
  /** The outcome of an import, or a promise of it until it has one. */
  find(specifier: string, importer: string): Loaded | Promise<Loaded>;
}
export type Loaded = { exports: Record<string, unknown> } | { error: unknown };
