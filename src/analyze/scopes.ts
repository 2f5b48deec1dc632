import { nearSpellings } from "../../runtime/trace/spelling.js";
import type { Placement, Reporter } from "../diagnostics/diagnostic.js";
import { MAX_ERRORS, MAX_PLAIN_LOCALS } from "../diagnostics/limits.js";
import { scope as messages } from "../diagnostics/messages.js";
import type { Identifier, Name } from "../syntax/ast.js";
import { isLowercase } from "../syntax/token.js";
import { type ClassInfo, type FunctionInfo, type ModuleSymbols, Variable } from "./symbols.js";

export interface ScopeOptions {
  coreNames: readonly string[];
  /** False for plain Wren 0.4, which limits the number of locals. */
  extensions?: boolean | undefined;
  /** For code that is evaluated in a running module: the variables that the module has. */
  existingNames?: ReadonlySet<string>;
  /** Lets such code declare one of them again, as a REPL does. */
  allowsRedefinition?: boolean;
}

interface Scope {
  /** Most blocks declare none. */
  variables: Map<string, Variable> | undefined;
  parent: Scope | undefined;
  /** A method sees none of the locals around its class, but for these. */
  passesOnly: readonly string[] | undefined;
}

/** A mention of a module variable that has not been declared yet. */
interface EarlyUse {
  node: Name;
  /** The number of the top-level statement that it is in, or -1 if any such mention runs at once. */
  statement: number;
  nearestLocal: string | undefined;
}

const at = ({ name }: Identifier): Placement => ({ at: `'${name}'` });

/** Declares variables and finds them by name, by Wren's rules. */
export class Scopes {
  /** The number of the top-level statement being resolved, and of the last one that could run Wren code. */
  statement = 0;
  lastActiveStatement = -1;
  /** The same, for one that runs none but could abort. */
  lastAbortingStatement = -1;
  private readonly forwardDeclared: Variable[] = [];
  private readonly declaredNames = new Set<string>();
  private innermost: Scope | undefined;
  private localSearches = 0;
  private readonly earlyUses = new Map<Variable, EarlyUse>();

  constructor(
    private readonly symbols: ModuleSymbols,
    private readonly reporter: Reporter,
    private readonly options: ScopeOptions,
  ) {}

  get isInBlock(): boolean {
    return this.innermost !== undefined;
  }

  enter(passesOnly?: readonly string[]): void {
    this.innermost = { variables: undefined, parent: this.innermost, passesOnly };
  }

  leave(): void {
    this.innermost = this.innermost?.parent;
  }

  declare(node: Identifier, owner: FunctionInfo): Variable {
    const scope = this.innermost;
    if (scope === undefined) return this.bind(node, this.declareInModule(node));
    if (scope.variables?.has(node.name)) this.reporter.error(node, messages.localRedefined, at(node));
    if (this.options.extensions === false && this.countLocals(owner) === MAX_PLAIN_LOCALS - 1) {
      this.reporter.error(node, messages.tooManyLocals, at(node));
    }
    const variable = this.create(node.name, "local", owner);
    const hidden = this.findLocal(node.name, true);
    variable.shadowDepth = hidden === undefined ? 0 : hidden.shadowDepth + 1;
    this.addLocal(variable);
    return this.bind(node, variable);
  }

  declareTemporary(binding: { name: string }, owner: FunctionInfo): Variable {
    const variable = this.create(binding.name, "temporary", owner);
    this.addLocal(variable);
    return this.bind(binding, variable);
  }

  lookUp(node: Name, user: FunctionInfo): Variable {
    const variable = this.findLocal(node.name, false) ?? this.findInModule(node.name) ?? this.useEarly(node);
    const early = user === this.symbols.root ? this.earlyUses.get(variable) : undefined;
    if (early !== undefined) early.statement = -1;
    return this.bind(node, variable);
  }

  lookUpStaticField(node: Identifier, classInfo: ClassInfo): Variable {
    let variable = classInfo.staticFields.get(node.name);
    if (variable === undefined) {
      variable = this.create(node.name, "static field", classInfo.variable.owner, classInfo);
      variable.addSource("unknown");
      classInfo.staticFields.set(node.name, variable);
    }
    return this.bind(node, variable);
  }

  /** Reports the names that were never declared, but for those that a syntax error may have hidden. */
  finish(doubtfulNames: ReadonlySet<string>): void {
    // `Fn.new` was taken to run no code, which only holds for the core's own class.
    if (this.symbols.coreVariables.get("Fn")?.isReassigned)
      for (const early of this.forwardDeclared) early.isUsedEarly = true;
    if (this.earlyUses.size === 0) return;
    const undeclared = new Set([...this.earlyUses.keys()].map(({ name }) => name));
    const known = [
      ...this.symbols.moduleVariables.keys(),
      ...this.options.coreNames,
      ...(this.options.existingNames ?? []),
    ];
    const declared = known.filter((name) => !undeclared.has(name));
    const missing = [...this.earlyUses.values()].filter(({ node }) => !doubtfulNames.has(node.name));
    for (const [index, { node, nearestLocal }] of missing.entries()) {
      // Each search for a spelling reads every name, so those that nobody will be shown get none.
      const nearest = nearestLocal ?? (index < MAX_ERRORS ? nearSpellings(node.name, declared)[0] : undefined);
      this.reporter.error(node, messages.undefinedVariable(nearest), at(node));
    }
  }

  private create(name: string, kind: Variable["kind"], owner: FunctionInfo, ownerClass?: ClassInfo): Variable {
    const variable = new Variable(name, kind, owner, ownerClass);
    this.symbols.allVariables.push(variable);
    return variable;
  }

  private addLocal(variable: Variable): void {
    const scope = this.innermost as Scope;
    scope.variables ??= new Map();
    scope.variables.set(variable.name, variable);
  }

  private bind(node: object, variable: Variable): Variable {
    this.symbols.variables.set(node, variable);
    return variable;
  }

  private countLocals(owner: FunctionInfo): number {
    let count = 0;
    for (let scope = this.innermost; scope !== undefined; scope = scope.parent) {
      const variables = [...(scope.variables?.values() ?? [])];
      if (variables[0]?.owner === owner) count += variables.length;
    }
    return count;
  }

  private findLocal(name: string, seesPastMethods: boolean): Variable | undefined {
    for (let scope = this.innermost; scope !== undefined; scope = scope.parent) {
      const found = scope.variables?.get(name);
      if (found !== undefined) return found;
      if (!seesPastMethods && scope.passesOnly?.includes(name) === false) break;
    }
    return undefined;
  }

  private findInModule(name: string): Variable | undefined {
    const known = this.symbols.moduleVariables.get(name);
    if (known !== undefined) return known;
    return this.options.existingNames?.has(name) ? this.addToModule(name) : this.findCore(name);
  }

  findCore(name: string): Variable | undefined {
    const { coreVariables, root } = this.symbols;
    if (coreVariables.has(name) || !this.options.coreNames.includes(name)) return coreVariables.get(name);
    const core = this.create(name, "core", root);
    core.addSource("unknown");
    coreVariables.set(name, core);
    return core;
  }

  private addToModule(name: string): Variable {
    const variable = this.create(name, this.options.existingNames ? "evaluated" : "module", this.symbols.root);
    this.symbols.moduleVariables.set(name, variable);
    return variable;
  }

  private localNames(): string[] {
    const names: string[] = [];
    for (let scope = this.innermost; scope; scope = scope.parent) names.push(...(scope.variables?.keys() ?? []));
    return names;
  }

  private useEarly(node: Name): Variable {
    const variable = this.addToModule(node.name);
    // A capitalised name is most often a class that is declared further down.
    const seeksLocal = isLowercase(node.name) && this.localSearches++ < MAX_ERRORS;
    const nearestLocal = seeksLocal ? nearSpellings(node.name, this.localNames())[0] : undefined;
    this.earlyUses.set(variable, { node, statement: this.statement, nearestLocal });
    return variable;
  }

  private declareInModule(node: Identifier): Variable {
    const known = this.findInModule(node.name);
    const isRepeated = this.declaredNames.has(node.name);
    this.declaredNames.add(node.name);
    if (known === undefined) return this.addToModule(node.name);
    const early = this.earlyUses.get(known);
    this.earlyUses.delete(known);
    if (early === undefined) {
      const isAllowed = this.options.allowsRedefinition && known.kind !== "core" && !isRepeated;
      if (!isAllowed) this.reporter.error(node, messages.moduleVariableRedefined, at(node));
    } else if (isLowercase(node.name)) {
      const line = this.reporter.source.lineOf(early.node.start);
      this.reporter.error(node, messages.usedBeforeDefinition(node.name, line), at(node));
    } else {
      known.isUsedEarly = this.lastActiveStatement >= early.statement;
      known.isUsedAfterAbort = this.lastAbortingStatement >= early.statement;
      this.forwardDeclared.push(known);
    }
    return known;
  }
}
