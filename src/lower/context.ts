import type * as js from "estree";
import type { AnalyzedModule } from "../analyze/analyzed-module.js";
import type { StaticType } from "../analyze/core-types.js";
import type { FunctionInfo, ModuleSymbols, Variable } from "../analyze/symbols.js";
import type { Twins } from "../analyze/twins.js";
import type { MayDefine } from "../analyze/types.js";
import type { SourceText, Span } from "../diagnostics/source-text.js";
import type * as ast from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import type { Signature } from "../syntax/signature.js";
import * as b from "./builders.js";
import { moduleStem, variableName } from "./names.js";

/** How an import finds its module: through a JavaScript import, by name at run time, or not at all. */
export interface ImportLink {
  name: string;
  kind: "linked" | "by name" | "broken";
}

/** All that lowering needs to know of a module and of the program around it. */
export interface LoweringInput extends AnalyzedModule {
  source: SourceText;
  twins: Twins;
  mayDefine: MayDefine;
  optimizes: boolean;
  mayRun(fn: FunctionInfo): boolean;
  linkOf(node: ast.Import): ImportLink;
  /** Whether other code can read a module variable: at any time, only after the body has run, or never. */
  exposureOf(variable: Variable): "live" | "settled" | "none";
  /** Set if the program imports `meta`: the options that evaluated code is compiled with. */
  metaOptions: Readonly<Record<string, string | boolean>> | undefined;
  isExact: boolean;
  hasForeignCode: boolean;
  /** Whether this is code for `Meta` or the REPL, which becomes a function in a running module. */
  isEvaluated: boolean;
}

/** What the functions of one module share while they are lowered. */
export class ModuleContext {
  /** The names to import from the runtime. */
  readonly helpers = new Set<string>();
  /** The mangled names that need a stub, by their signatures. */
  readonly sent = new Map<string, string>();
  /** The variable that holds the definition of each linked module, by the module's name. */
  readonly dependencies = new Map<string, string>();
  /** The generator functions that have been moved out of their blocks. */
  readonly hoisted = new Map<ast.Block, js.FunctionDeclaration>();
  private readonly stemCounts = new Map<string, number>();

  constructor(
    readonly input: LoweringInput,
    /** The variables that are kept in an object of their own. */
    readonly cells: ReadonlySet<Variable>,
  ) {}

  /** A name such as `shapes$module` that nothing else in the module has. */
  uniqueName(stem: string, role: string): string {
    const name = `${stem}$${role}`;
    const count = (this.stemCounts.get(name) ?? 0) + 1;
    this.stemCounts.set(name, count);
    return count === 1 ? name : `${name}${count}`;
  }

  dependency(moduleName: string): js.Identifier {
    const name = this.dependencies.get(moduleName) ?? this.uniqueName(moduleStem(moduleName), "module");
    this.dependencies.set(moduleName, name);
    return b.id(name);
  }
}

/** How a function is being compiled. A "stand-in" is a twin that also serves as the direct form. */
export type Mode = "direct" | "twin" | "stand-in";

/** The state of lowering one form of one function. */
export class FunctionScope {
  readonly input: LoweringInput;
  readonly symbols: ModuleSymbols;
  /** False in and under a generator function made for a block, which has a `this` and no `super` of its own. */
  readonly hasLexicalThis: boolean;
  /** For a method: whether a block in it needs `this` as a variable. */
  needsThisVariable = false;
  /** The temporary that holds each binding of the `Steps` in progress. */
  readonly stepTemporaries = new Map<Variable, js.Identifier>();
  private readonly traceName: string;
  private temporariesInUse = 0;
  private readonly temporaries: js.Identifier[] = [];

  constructor(
    readonly module: ModuleContext,
    readonly fn: FunctionInfo,
    readonly mode: Mode,
    /** For a block that stays where it was written. */
    private readonly outer?: FunctionScope,
  ) {
    this.traceName = fn.traceName;
    this.input = module.input;
    this.symbols = module.input.symbols;
    this.hasLexicalThis = fn.block === undefined || (mode === "direct" && outer?.hasLexicalThis === true);
  }

  typeOf(node: ast.Expression): StaticType | undefined {
    return this.input.types.of(node);
  }

  origin({ start, end }: Span, offset = start): b.Origin {
    return new b.Origin(this.input.source, offset, Math.max(start, end - 1), this.traceName);
  }

  helper(name: string, origin?: b.Origin): js.Identifier {
    this.module.helpers.add(name);
    return b.id(name, origin);
  }

  callHelper(name: string, args: js.Expression[], origin?: b.Origin): js.Expression {
    return b.call(this.helper(name, origin), args);
  }

  /** The name to send a signature by. */
  selector(signature: Signature): string {
    const { sent } = this.module;
    return sent.get(signature.text) ?? (sent.set(signature.text, mangle(signature)).get(signature.text) as string);
  }

  nameOf(variable: Variable): string {
    return variableName(variable, this.symbols);
  }

  self(): js.Expression {
    if (this.hasLexicalThis) return b.THIS;
    let scope: FunctionScope = this;
    while (scope.outer !== undefined) scope = scope.outer;
    scope.needsThisVariable = true;
    return b.id("$this");
  }

  /** It is the caller's until the `withTemporaries` around the caller returns. */
  temporary(): js.Identifier {
    const index = this.temporariesInUse++;
    this.temporaries[index] ??= b.id(`$${index + 1}`);
    return this.temporaries[index];
  }

  /** Temporaries are reused like a stack, which keeps frames small and so recursion deep. */
  withTemporaries<Result>(build: () => Result): Result {
    const inUse = this.temporariesInUse;
    const result = build();
    this.temporariesInUse = inUse;
    return result;
  }

  /** The declarations that the function's body must start with, once it has been lowered. */
  prologue(): js.Statement[] {
    const statements: js.Statement[] = [];
    if (this.needsThisVariable && !this.fn.block) statements.push(b.declare("const", [b.id("$this"), b.THIS]));
    if (this.temporaries.length > 0) {
      statements.push(b.declare("let", ...this.temporaries.map((name): [js.Pattern] => [name])));
    }
    return statements;
  }
}
