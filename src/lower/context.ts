import type * as js from "estree";
import type { LoweringFacts } from "../analyze/lowering-facts.js";
import type { FunctionInfo, ModuleSymbols, Variable } from "../analyze/symbols.js";
import type { SourceText } from "../diagnostics/source-text.js";
import type * as ast from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import type { Signature } from "../syntax/signature.js";
import * as b from "./builders.js";
import type { Optimization } from "./fast/optimizations.js";
import { moduleStem } from "./names.js";

/** How an import finds its module: through a JavaScript import, by name at run time, or not at all. */
export interface ImportLink {
  name: string;
  kind: "linked" | "by name" | "broken";
  /** Whether it is `js`, or an ES module. */
  isJavaScript: boolean;
  /** Whether that module assigns to one of the core's names. */
  reassigns(coreName: string): boolean;
}

/** The checks for a VM's limits. */
export interface Checks {
  checksTime?: boolean;
  checksDepth?: boolean;
}

/** All that lowering needs to know of a module and of the program around it. */
export interface LoweringInput {
  source: SourceText;
  symbols: ModuleSymbols;
  /** What is known of a method or of the module's body, with its blocks. It may be worked out anew each time. */
  factsOf(fn: FunctionInfo): LoweringFacts;
  uses(optimization: Optimization): boolean;
  /** Whether a class in sight defines an operator. It only tells what is likely. */
  isOverloaded(signature: string): boolean;
  linkOf(node: ast.Import): ImportLink;
  /** Whether other code can read a module variable. */
  isPublished(variable: Variable): boolean;
  /** Set if the module may send to `Meta`: the options that evaluated code is compiled with. */
  metaOptions: Readonly<Record<string, string | boolean>> | undefined;
  /** The modules whose sends it tells the runtime of. One that certainly runs first does so for all. */
  speaksFor: readonly ModuleSymbols[];
  /** The modules of a build that evaluated code may import. */
  heldModules: readonly string[];
  isExact: boolean;
  checks: Checks;
  hasForeignCode: boolean;
  /** Whether any module of the program imports JavaScript. */
  usesJavaScript: boolean;
  /** Whether it may share JavaScript's values with code that the compiler has not seen. */
  meetsUnseenCode: boolean;
  /** Whether this is code for `Meta` or the REPL, which becomes a function in a running module. */
  isEvaluated: boolean;
  /** Whether its calls are shown in traces, as those of the runtime are not. */
  isTraced: boolean;
  /** Whether methods are left to be compiled when they are first called. */
  isLazy: boolean;
  /** Whether a debugger stops before its first statement. */
  breaksAtStart: boolean;
  /** Whether it is for a linked bundle, which gives no hints and which nobody reads. */
  isLinked?: boolean;
}

/** Code that is printed in one piece, with what it needs from around it: a module, or a lazy part of one. */
export class Chunk {
  /** The names that it takes from the runtime. */
  readonly helpers = new Set<string>();
  /** The variables that it reaches through their cells. */
  readonly cells = new Set<Variable>();
  /** The module's variables that its functions read, and that never change. A lazy part must fetch them. */
  readonly constants = new Set<Variable>();

  /** `owner` names the JavaScript class of a lazy method. */
  constructor(readonly owner?: string) {}
}

/** A function that is compiled when it is first needed. */
export interface LazyPart {
  name: string;
  lower(): { chunk: Chunk; body: js.Statement[] };
}

/** What the functions of one module share while they are lowered. */
export class ModuleContext {
  /** The variable that holds the definition of each linked module, by the module's name. */
  readonly dependencies = new Map<string, string>();
  /** The variable that holds the exports of each linked ES module, by its specifier. */
  readonly jsDependencies = new Map<string, string>();
  /** In groups, such as the methods of one class, which the code refers to by number. */
  readonly lazyParts: LazyPart[][] = [];
  /** The locals that closures share through an object. */
  readonly boxedLocals = new Map<Variable, boolean>();
  holeCount = 0;
  private readonly selectors = new Map<string, string>();
  private readonly stemCounts = new Map<string, number>();

  constructor(readonly input: LoweringInput) {}

  /** The name to send a signature by. */
  selector(signature: Signature): string {
    const { selectors } = this;
    return (
      selectors.get(signature.text) ?? (selectors.set(signature.text, mangle(signature)).get(signature.text) as string)
    );
  }

  /** A name such as `shapes$module` that nothing else in the module has. */
  uniqueName(stem: string, role: string): string {
    const name = `${stem}$${role}`;
    const count = (this.stemCounts.get(name) ?? 0) + 1;
    this.stemCounts.set(name, count);
    return count === 1 ? name : `${name}${count}`;
  }

  /** A lazy part is a script of its own, and must be spelled alike whichever parts came before it. */
  forgetNames(): void {
    this.stemCounts.clear();
  }

  dependency(moduleName: string): js.Identifier {
    const name = this.dependencies.get(moduleName) ?? this.uniqueName(moduleStem(moduleName), "module");
    this.dependencies.set(moduleName, name);
    return b.id(name);
  }

  jsDependency(specifier: string): js.Identifier {
    const name = this.jsDependencies.get(specifier) ?? this.uniqueName(moduleStem(specifier), "exports");
    this.jsDependencies.set(specifier, name);
    return b.id(name);
  }

  addLazyParts(parts: LazyPart[]): js.Literal {
    return b.literal(this.lazyParts.push(parts) - 1);
  }
}

/** Where a fiber's generator, or the whole copy of a method, is declared: in a module, or around a local class. */
export interface Home {
  chunk: Chunk;
  functions: js.Statement[];
  /** Whether methods can be compiled later, which they cannot if they need the locals around their class. */
  isLazy: boolean;
}
