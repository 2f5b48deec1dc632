/**
 * The ways of compiling. They differ in what other code a module may meet.
 * - "apart": each module by itself, since others may come later, as under the loader and in the REPL.
 * - "library": a part of the runtime. The native helpers that it imports stay private.
 */
export type Mode = WholeProgram | { kind: "apart" | "library" };

/** All its modules are in the graph, and are analysed together. */
export interface WholeProgram {
  kind: "whole";
  /** The entries' variables that JavaScript can import. */
  exports: "all" | readonly string[];
  /** Whether JavaScript gets the value of an uncaught abort even if nothing is exported. */
  exportsErrors?: boolean | undefined;
  /** Whether other programs run in its realm, so that JavaScript can hand it their objects. */
  sharesRealm?: boolean | undefined;
}
