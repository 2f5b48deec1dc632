// What the tools add to the compiler's walk: code that nothing calls, the library's classes, tests and hints.
import { type Findings, flowOfVariable } from "../analyze/flow/findings.js";
import { ANYTHING, Flow, flowOf } from "../analyze/flow/flow.js";
import type { Routine } from "../analyze/flow/routine.js";
import { memoized } from "../analyze/flow/targets.js";
import { Walker } from "../analyze/flow/walker.js";
import type { ProgramModule } from "../analyze/program-module.js";
import type { ClassInfo, FunctionInfo, Site, Variable } from "../analyze/symbols.js";
import type * as ast from "../syntax/ast.js";
import type { Knowledge } from "./knowledge.js";
import type { KnownModule } from "./known-program.js";
import { builtInModuleWith } from "./library.js";
import type { LibraryValues } from "./library-values.js";
import { codeOf } from "./sites.js";

export type HintOf = (variable: Variable, module: KnownModule) => ast.TypeHint | undefined;

export interface Tools {
  knowledge: Knowledge;
  library: LibraryValues;
  home: KnownModule;
  /** These two are kept from one function's walk to the next. */
  tests: Map<FunctionInfo, ast.Send[]>;
  families: Map<ClassInfo, Flow>;
  /** With this, the walk only guesses. */
  hintOf: HintOf | undefined;
}

const NEEDING_CLASS: ast.Expression["type"][] = ["Field", "StaticField", "This", "SuperSend"];

/** The sends of `is` and `type` in a function, and in those around it in the same method. */
function testsIn(fn: FunctionInfo, known: Tools["tests"]): ast.Send[] {
  const isTest = (site: Site): site is ast.Send => site.type === "Send" && /^(is|type)$/.test(site.signature.name);
  const around = fn.block && fn.parent ? testsIn(fn.parent, known) : [];
  return memoized(known, fn, () => [...fn.sites.filter(isTest), ...around]);
}

export class ToolWalker extends Walker {
  private readonly tests: ast.Send[];
  /** What is assigned to needs its own flow, whatever is known of its value. */
  private readonly assigned = new Set<ast.Expression>();

  constructor(
    routine: Routine,
    module: ProgramModule,
    findings: Findings,
    private readonly tools: Tools,
  ) {
    super(routine, module, findings);
    this.tests = tools.hintOf ? [] : testsIn(this.fn, tools.tests);
  }

  override walk(): void {
    const { fn, targets, routine } = this;
    if (fn.parent === undefined) this.startModule();
    const hint = this.tools.hintOf && "returnType" in fn.node ? fn.node.returnType : undefined;
    if (hint !== undefined) targets.solver.connect(this.hinted(hint), routine.result);
    super.walk();
  }

  protected override expression(node: ast.Expression): Flow {
    if (this.assigned.has(node) && (node.type === "Name" || this.fn.enclosingClass)) return super.expression(node);
    const flow = this.follow(node);
    // Code that has asked for a value's class knows more of it than the analysis does.
    const isSame = ({ receiver, end }: ast.Send): boolean =>
      receiver.type === node.type &&
      end <= node.start &&
      codeOf(this.tools.home, receiver) === codeOf(this.tools.home, node);
    const seen = node.type !== "This" && this.tests.some(isSame) ? ANYTHING : flow;
    this.findings.values.set(node, seen);
    return seen;
  }

  protected override store(declaration: object, value: Flow): void {
    const variable = this.module.symbols.variableOf(declaration);
    const [source] = variable.sources;
    if (typeof source === "object" && source.type === "For") {
      const sequence = this.findings.values.get(source.sequence) as Flow;
      this.addResults(sequence, "iteratorValue(_)", value, source.sequence);
    }
    const hint = this.tools.hintOf?.(variable, this.tools.home);
    super.store(declaration, hint ? this.hinted(hint) : value);
  }

  /** Even a class with no subclass here may have one elsewhere, so `this` is always of a family. */
  protected override self(): Flow {
    const info = this.fn.enclosingClass as ClassInfo;
    if (this.fn.method?.isStatic) return this.targets.valuesOf(info).class;
    return memoized(this.tools.families, info, () => flowOf({ kind: "family", info, hasEscaped: true }));
  }

  private startModule(): void {
    const { targets, findings } = this;
    const { functions, imports, moduleVariables } = this.module.symbols;
    for (const fn of functions.values()) {
      if (this.tools.hintOf) targets.reach(targets.routineOf(fn));
      else targets.expose(targets.routineOf(fn));
    }
    if (this.tools.hintOf || !imports.some(({ path }) => path.value === "meta")) return;
    // Evaluated code can assign to any variable of the module, but hardly to a class.
    for (const variable of moduleVariables.values()) {
      const [source] = variable.sources;
      const isClass = variable.importedAs !== undefined || (typeof source === "object" && source.type === "Class");
      if (!isClass) targets.solver.connect(ANYTHING, flowOfVariable(variable, findings));
    }
  }

  private follow(node: ast.Expression): Flow {
    // Code with errors may have these anywhere.
    if (NEEDING_CLASS.includes(node.type) && this.fn.enclosingClass === undefined) return ANYTHING;
    if (node.type === "Name")
      return this.libraryClassIn(this.module.symbols.variableOf(node)) ?? super.expression(node);
    if (node.type === "Assignment") this.assigned.add(node.target);
    const flow = super.expression(node);
    const flowOfPart = (part: ast.Expression | undefined): Flow => (part && this.findings.values.get(part)) ?? ANYTHING;
    // These two keep the classes that a class with parameters has built.
    if (node.type === "Intrinsic" && node.name === "$findClass") return new Flow();
    if (node.type === "Intrinsic" && node.name === "$storeClass") return flowOfPart(node.arguments.at(-1));
    if (node.type === "SuperSend" && !flow.isFixed && this.findings.calls.get(node)?.callees[0]?.fn === undefined)
      return ANYTHING;
    if (node.type !== "Send") return flow;
    if (this.module.symbols.literalBlockOf(node, "Fn")) return flowOfPart(node.arguments[0]);
    const isElement = node.signature.text === "[_]";
    this.addResults(flowOfPart(node.receiver), node.signature.text, flow, isElement ? node.receiver : undefined);
    return flow;
  }

  private libraryClassIn({ kind, name, isReassigned, importedAs }: Variable): Flow | undefined {
    const { knowledge, library, home } = this.tools;
    const from = importedAs && knowledge.program.nameOf(importedAs.node, home.source.module);
    const isBuiltIn =
      from !== undefined && !knowledge.program.modules.has(from) && builtInModuleWith(importedAs?.name ?? "") === from;
    if (kind === "core" && isReassigned) return ANYTHING;
    const known =
      !isReassigned && (kind === "core" || isBuiltIn) ? knowledge.libraryClass(importedAs?.name ?? name) : undefined;
    return known && library.flowOf(known.statics);
  }

  /** Adds what the library gives for a send. `sequence` is there if the result is one of its elements. */
  private addResults(receiver: Flow, signature: string, result: Flow, sequence: ast.Expression | undefined): void {
    const { knowledge, library, hintOf, home } = this.tools;
    const { solver } = this.targets;
    const variable = sequence?.type === "Name" ? this.module.symbols.variableOf(sequence) : undefined;
    const hint = variable && hintOf?.(variable, home);
    const [element] = hint?.name === "List" || hint?.name === "Sequence" ? hint.arguments : [];
    if (element !== undefined) solver.connect(this.hinted(element), result);
    const update = (): void => {
      for (const name of library.resultsOf(receiver, signature, this.findings)) {
        if (name !== "") solver.connect(library.flowOf(knowledge.core(name).instances), result);
        else if (hintOf === undefined) solver.connect(ANYTHING, result);
      }
    };
    solver.watch(receiver, { update });
    update();
  }

  /** The instances of the class that a hint names. */
  private hinted({ name }: ast.TypeHint): Flow {
    const { knowledge, library } = this.tools;
    const { solver } = this.targets;
    const { moduleVariables, classes: declared } = this.module.symbols;
    const variable = moduleVariables.get(name) ?? [...declared.values()].find((info) => info.name === name)?.variable;
    if (variable === undefined || this.libraryClassIn(variable)) {
      const known = knowledge.libraryClass(
        name === "Int" || name === "Float" ? "Num" : (variable?.importedAs?.name ?? name),
      );
      return known === undefined || name === "Object" ? new Flow() : library.flowOf(known.instances);
    }
    const [classes, instances] = [flowOfVariable(variable, this.findings), new Flow()];
    const update = (): void => {
      for (const identity of classes.identities) {
        const known = identity.kind === "class" ? knowledge.classFor(identity.info) : undefined;
        const info = (known?.builds ?? known)?.declared?.info;
        if (info !== undefined) solver.connect(this.targets.valuesOf(info).instance, instances);
      }
    };
    solver.watch(classes, { update });
    update();
    return instances;
  }
}
