import type * as ast from "../syntax/ast.js";
import { plus } from "../syntax/short-lists.js";
import { constructorOf, type Signature } from "../syntax/signature.js";

/** Where a variable gets a value from. "unknown" covers parameters, imports and the like. */
export type ValueSource = ast.Expression | ast.For | ast.ClassDeclaration | "null" | "unknown";

export class Variable {
  /** How many variables of the same name it hides. */
  shadowDepth = 0;
  /** Whether a function other than its owner uses it. */
  isCaptured = false;
  /** The same, but not counting its owner's blocks. */
  isUsedByMethods = false;
  isReassigned = false;
  /** Whether it can change while an expression that has read it is still being evaluated. */
  isAssignedMidExpression = false;
  /** For a module variable: whether code may use it before its declaration has run. */
  isUsedEarly = false;
  /** The same, but only if the module is imported again after a class statement has aborted. */
  isUsedAfterAbort = false;
  /** Whether code that `Meta` compiles may assign to it. */
  isOpenToEvaluation = false;
  /** For an import: the statement, and the name in the other module. */
  importedAs: { node: ast.Import; name: string } | undefined = undefined;
  sources: ValueSource[] = [];

  constructor(
    readonly name: string,
    /** An "evaluated" variable belongs to a module that is already running, and is reached through it. */
    readonly kind: "local" | "temporary" | "static field" | "module" | "core" | "evaluated",
    readonly owner: FunctionInfo,
    /** For a static field. */
    readonly ownerClass?: ClassInfo,
  ) {}

  addSource(source: ValueSource): void {
    this.sources = plus(this.sources, source);
  }
}

/** A node that may run other Wren code. */
export type Site = ast.Send | ast.SuperSend | ast.For | ast.Interpolation | ast.Import;

/** A module's body, a method or a block. */
export class FunctionInfo {
  readonly children: FunctionInfo[] = [];
  sites: Site[] = [];
  /** The variables of outer functions that it, or a function in it, uses. */
  readonly captures = new Set<Variable>();
  /** The method that it is, or is in. */
  readonly method: ast.Method | undefined;
  /** The body of its module. */
  readonly root: FunctionInfo;
  /** For a method: the offset from which other code may have `this`, or it may have returned. */
  sharesThisAt = Infinity;
  /** For an initializer. */
  readonly fieldReads: ast.Field[] = [];
  readonly block: ast.Block | undefined;

  constructor(
    readonly node: ast.Module | ast.Method | ast.Block,
    readonly parent: FunctionInfo | undefined,
    readonly enclosingClass: ClassInfo | undefined,
  ) {
    this.method = "signature" in node ? node : parent?.method;
    this.block = "traceName" in node ? node : undefined;
    this.root = parent?.root ?? this;
    parent?.children.push(this);
  }

  addSite(site: Site): void {
    this.sites = plus(this.sites, site);
  }

  get traceName(): string {
    return this.block?.traceName ?? this.method?.signature.text ?? "(script)";
  }
}

export class ClassInfo {
  readonly fields = new Set<string>();
  readonly staticFields = new Map<string, Variable>();
  /** What the class itself answers, by signature. Of a constructor and a static method with one, the later wins. */
  readonly staticSide = new Map<string, ast.Method>();
  /** The functions of those, and of the methods of its instances, by signature. */
  readonly staticFunctions = new Map<string, FunctionInfo>();
  readonly instanceSide = new Map<string, FunctionInfo>();
  readonly initializers: FunctionInfo[] = [];

  constructor(
    readonly node: ast.ClassDeclaration,
    readonly variable: Variable,
  ) {
    for (const method of node.methods) {
      if (method.isStatic) this.staticSide.set(method.signature.text, method);
      else if (method.signature.kind === "initializer")
        this.staticSide.set(constructorOf(method.signature).text, method);
    }
  }

  addFunction(fn: FunctionInfo, { isStatic, signature }: ast.Method): void {
    if (!isStatic) this.instanceSide.set(signature.text, fn);
    if (signature.kind === "initializer") this.initializers.push(fn);
    if (!isStatic && signature.kind !== "initializer") return;
    this.staticFunctions.set(isStatic ? signature.text : constructorOf(signature).text, fn);
  }

  /** As messages name it. */
  get name(): string {
    return this.node.instantiation?.name ?? this.variable.name;
  }
}

/** What name resolution finds out about one module. */
export class ModuleSymbols {
  readonly root: FunctionInfo;
  /** The module's own top-level variables, in order of first mention. */
  readonly moduleVariables = new Map<string, Variable>();
  /** The core variables that it mentions. */
  readonly coreVariables = new Map<string, Variable>();
  readonly allVariables: Variable[] = [];
  /** By the node that declares or mentions one. */
  readonly variables = new Map<object, Variable>();
  readonly functions = new Map<ast.Method | ast.Block, FunctionInfo>();
  readonly classes = new Map<ast.ClassDeclaration, ClassInfo>();
  readonly imports: ast.Import[] = [];
  hasLoopsOverSequences = false;
  readonly importsInFunctions: ast.Import[] = [];
  /** The sends whose result needs no copy, if it is an array of JavaScript's. */
  readonly usedAtOnce = new Set<ast.Expression>();
  /** Every signature that it sends by name, by its text. */
  readonly sent = new Map<string, Signature>();

  constructor(readonly tree: ast.Module) {
    this.root = new FunctionInfo(tree, undefined, undefined);
  }

  variableOf(node: object): Variable {
    return this.variables.get(node) as Variable;
  }

  functionOf(node: ast.Method | ast.Block): FunctionInfo {
    return this.functions.get(node) as FunctionInfo;
  }

  /** The name of the core class that an expression certainly is. */
  coreClassOf(node: ast.Expression): string | undefined {
    const variable = node.type === "Name" ? this.variables.get(node) : undefined;
    return variable?.kind === "core" && !variable.isReassigned ? variable.name : undefined;
  }

  /** The class of this module that an expression certainly is. */
  ownClassOf(node: ast.Expression): ClassInfo | undefined {
    if (node.type !== "Name") return undefined;
    const { kind, sources, isUsedEarly, isReassigned } = this.variableOf(node);
    const [source] = sources;
    const isCertain = !isReassigned && !isUsedEarly && kind !== "evaluated";
    return isCertain && typeof source === "object" && source.type === "Class" ? this.classes.get(source) : undefined;
  }

  /** The block of `Fn.new { … }` or `Fiber.new { … }`. */
  literalBlockOf(node: ast.Expression, className: "Fn" | "Fiber"): ast.Block | undefined {
    if (node.type === "Block") return className === "Fn" ? node : undefined;
    if (node.type !== "Send" || node.signature.text !== "new(_)") return undefined;
    const [block] = node.arguments;
    if (block?.type !== "Block" || this.coreClassOf(node.receiver) !== className) return undefined;
    const isPlainFiberBody = block.parameters.length <= 1 && block.arity === block.parameters.length;
    return className === "Fn" || isPlainFiberBody ? block : undefined;
  }
}
