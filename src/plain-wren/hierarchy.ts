// The classes of a program as they are written, and how they are related, as far as their names show.
import type { ModuleSymbols, Site, Variable } from "../analyze/symbols.js";
import { LONG_CHAIN, splitLongChains } from "../desugar/long-chains.js";
import { rewrite } from "../desugar/rewrite.js";
import { Reporter } from "../diagnostics/diagnostic.js";
import { importedName, type ModuleGraph } from "../program/graph.js";
import type { Unit } from "../program/unit.js";
import type { ClassDeclaration, Expression, Identifier, Method, Module, Parameter, SuperSend } from "../syntax/ast.js";
import { labelsOf, waysToCall } from "../syntax/parameters.js";
import { type ParsedModule, parseModule } from "../syntax/parse.js";
import { type Signature, signature } from "../syntax/signature.js";

const keyOf = ({ start, name }: Identifier): string => `${start} ${name}`;

const isSuperConstructorCall = (site: Site): site is SuperSend =>
  site.type === "SuperSend" && site.signature.kind === "initializer" && site.startsIn === "superclass";

function declaredClasses(tree: Module): ClassDeclaration[] {
  const classes: ClassDeclaration[] = [];
  rewrite(tree, {
    statement(node) {
      if (node.type === "Class") classes.push(node);
      return node;
    },
  });
  return classes;
}

/** A module that is parsed again, since its unit holds the tree without the sugar. */
export class WrittenModule {
  readonly parsed: ParsedModule;
  readonly reporter: Reporter;
  /** An inner class comes before the one around it. */
  readonly classes: WrittenClass[];
  /** By where their method starts: the calls of a superclass's constructor. */
  readonly superCalls = new Map<number | undefined, SuperSend[]>();
  private readonly variables = new Map<string, Variable>();

  constructor(
    readonly unit: Unit,
    readonly symbols: ModuleSymbols,
  ) {
    this.reporter = new Reporter(unit.source);
    this.parsed = parseModule(this.reporter, { extensions: true });
    if (this.parsed.longestChain >= LONG_CHAIN) rewrite(this.parsed.tree, splitLongChains);
    this.classes = declaredClasses(this.parsed.tree).map((node) => ({
      module: this,
      node,
      ways: node.methods.flatMap(waysOf),
    }));
    for (const [node, variable] of symbols.variables) this.variables.set(keyOf(node as Identifier), variable);
    for (const { method, sites } of symbols.functions.values()) {
      const calls = [...(this.superCalls.get(method?.start) ?? []), ...sites.filter(isSuperConstructorCall)];
      this.superCalls.set(method?.start, calls);
    }
  }

  /** The variable that a name mentions or declares. */
  variableOf(name: Identifier): Variable | undefined {
    return this.variables.get(keyOf(name));
  }
}

export interface WrittenClass {
  module: WrittenModule;
  node: ClassDeclaration;
  ways: Way[];
}

/** One of the signatures that a method defines: the full one, or one that leaves defaults out. */
export interface Way {
  method: Method;
  signature: Signature;
  given: Parameter[];
}

function waysOf(method: Method): Way[] {
  const { kind, name } = method.signature;
  return waysToCall(method).map(([indexes, rest]) => ({
    method,
    signature: signature(kind, name, labelsOf(rest), labelsOf(indexes)),
    given: [...indexes, ...rest],
  }));
}

export interface Lineage {
  /** A class, and then its superclasses. */
  classes: WrittenClass[];
  /** Whether only classes of the library are above those. */
  isComplete: boolean;
}

export class Hierarchy {
  readonly modules = new Map<Unit, WrittenModule>();
  readonly classes: WrittenClass[];
  /** The few that have a method named `assert`. */
  readonly asserting: WrittenClass[];
  private readonly byVariable = new Map<Variable | undefined, WrittenClass>();

  constructor(private readonly graph: ModuleGraph) {
    for (const unit of graph.units.values()) {
      if (unit.symbols) this.modules.set(unit, new WrittenModule(unit, unit.symbols));
    }
    this.classes = [...this.modules.values()].flatMap(({ classes }) => classes);
    this.asserting = this.classes.filter(({ ways }) => ways.some(({ signature }) => signature.name === "assert"));
    for (const each of this.classes) this.byVariable.set(each.module.variableOf(each.node.variable), each);
    this.byVariable.delete(undefined);
  }

  /** The class that an expression certainly is. For one of the library's, that is its name. */
  classOf(module: WrittenModule, node: Expression): WrittenClass | string | undefined {
    const isInstantiation = node.type === "Send" && node.signature.kind === "subscript";
    const name = isInstantiation ? node.receiver : node;
    const found = name.type === "Name" ? this.classIn(module, module.variableOf(name), new Set()) : undefined;
    const hasParameters = typeof found === "object" && found.node.parameters.length > 0;
    return hasParameters === isInstantiation ? found : undefined;
  }

  lineageOf(first: WrittenClass): Lineage {
    const classes = [first];
    for (const { module, node } of classes) {
      const parent = node.superclass ? this.classOf(module, node.superclass) : "Object";
      if (typeof parent === "string") return { classes, isComplete: true };
      if (parent !== undefined && !classes.includes(parent)) classes.push(parent);
    }
    return { classes, isComplete: false };
  }

  private classIn(
    module: WrittenModule,
    variable: Variable | undefined,
    seen: Set<Variable>,
  ): WrittenClass | string | undefined {
    if (variable === undefined || variable.isReassigned || seen.has(variable)) return undefined;
    if (variable.kind === "core") return variable.name;
    if (variable.importedAs === undefined) return this.byVariable.get(variable);
    const { node, name } = variable.importedAs;
    const moduleName = importedName(node, module.unit.source.module);
    if (this.graph.builtIns.has(moduleName)) return name;
    const unit = this.graph.units.get(moduleName);
    const origin = unit && this.modules.get(unit);
    return origin && this.classIn(origin, origin.symbols.moduleVariables.get(name), seen.add(variable));
  }
}
