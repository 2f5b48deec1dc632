// The runtime as the linker sees it. The package's build works this out: see `catalogue/`.
import { ANY, type Types } from "../analyze/value-types.js";

/** A variable is `name`, a property or a string is `.name`, and the start of a template is `*.name`. */
export type Mention = string;

/** What JavaScript can get hold of, and so may send to. Each includes those before it. */
export enum Reach {
  /** Primitives, lists and maps, none of which answers a send. */
  Copies,
  /** Functions, fibers, and the classes of the program and the built-in modules, with their instances. */
  Objects,
  /** Ranges, lazy sequences, and the views of strings and maps. */
  Sequences,
  /** The core classes themselves. */
  Everything,
}

/** Beside the analysis's types: a core class that is named, and so is no class of a built-in module. */
export const CORE_CLASS: Types = ANY + 1;

/** Who may come to call a Wren method. */
export interface Service {
  /** The values that it answers for. */
  types: Types;
  /** The least at which JavaScript can send it. Missing if it never can. */
  reach?: Reach | undefined;
}

/** A file, a statement, a method or a word of the runtime that can be left out. */
export interface Part {
  start: number;
  end: number;
  /** It is needed once any of these is mentioned, and always if there are none. */
  provides: Mention[];
  needs: Mention[];
  /** The parts inside it, in order, which can only be needed if it is. */
  parts: Part[];
  /** What stands in its place if it is left out. */
  filler?: string;
  service?: Service;
}

export interface Catalogue {
  /** All of the runtime in one scope, with the compiler that `meta` needs. */
  code: string;
  /** Its files. */
  parts: Part[];
  /** The variable behind each helper, and behind the definition of each built-in module. */
  exports: Record<string, string>;
  /** The properties that may be renamed, unless a program's code names them. The compiler writes some out as text. */
  privateNames: Record<"alone" | "withCompiler", string[]>;
}

/** Names the function that holds the statements of a module written in Wren. */
export const MODULE_BODY = /\$body\d*$/;

/** Labels of statements that stay only if the linker is told to keep them. */
export const SWITCHES = {
  /** Matters only where there is no frame table, or more than one entry. */
  unbundled: "UNBUNDLED",
  /** Matters only under Node. So does what a call of `isNode` guards. */
  node: "IN_NODE",
  /** The "Did you mean" of an abort, and the hints for evaluated code that does not compile. */
  suggestions: "SUGGESTIONS",
  /** Matters only once JavaScript can hold an object that is not a copy. */
  wrapping: "WITH_faceOf",
  /** Matters only if a program may go over a JavaScript value. */
  iterating: "ITERATING",
  /** Matters only if a method of the program has labels. */
  labelled: "LABELLED",
  /** Matters only if a module has foreign code, which evaluated code never has. */
  foreignCode: "FOREIGN_CODE",
  /** Matters only if a program sends very many signatures. */
  manyStubs: "MANY_STUBS",
  /** Matters only if the program evaluates code, which may then send anything. */
  evaluating: "EVALUATING",
  /** Matters only if that code may import, or have foreign methods. */
  importing: "IMPORTING",
  /** Matters only under `run`, the REPL and the API, and so never stays. */
  unlinked: "UNLINKED",
} as const;
