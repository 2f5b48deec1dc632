// Turns the body of a function that has been reached into flows.
import type * as ast from "../../syntax/ast.js";
import type { FieldInitialization } from "../field-initialization.js";
import type { LibraryIndex } from "../library-index.js";
import type { ProgramModule } from "../program-module.js";
import type { ClassInfo, FunctionInfo, Site, Variable } from "../symbols.js";
import { ANY, BOOL, FIBER, FN, LIBRARY, LIST, MAP, NULL, NUM, STRING } from "../value-types.js";
import { ANYTHING, Flow, fixedFlow } from "./flow.js";
import { Call, Routine } from "./routine.js";
import { Send } from "./send.js";
import type { Targets } from "./targets.js";

/** What the walks of all functions share, and leave behind. */
export interface Findings {
  targets: Targets;
  library: LibraryIndex;
  initialization: FieldInitialization;
  values: Map<ast.Expression, Flow>;
  variables: Map<Variable, Flow>;
  fields: Map<ClassInfo, Map<string, Flow>>;
  calls: Map<Site, Call>;
  /** The flow of `this` in the instance methods of a class. */
  selfOf(info: ClassInfo): Flow;
  /** Whether a `try` may be sent more than once. */
  repeatsTries: boolean;
  hasLoops: boolean;
}

const [NULLS, BOOLS, NUMS, STRINGS] = [NULL, BOOL, NUM, STRING].map((types) => fixedFlow(types)) as [
  Flow,
  Flow,
  Flow,
  Flow,
];
const LISTS = fixedFlow(LIST);
const MAPS = fixedFlow(MAP);
const FROM_LIBRARY = fixedFlow(LIBRARY);
const NOTHING = fixedFlow(0);

export function flowOfVariable(variable: Variable, { variables, targets }: Findings): Flow {
  let flow = variables.get(variable);
  if (flow !== undefined) return flow;
  flow = new Flow();
  variables.set(variable, flow);
  if (variable.kind === "evaluated" || variable.isOpenToEvaluation) targets.solver.add(flow, ANY);
  else if (variable.kind === "core") targets.solver.add(flow, LIBRARY);
  else if (variable.kind === "static field" || variable.isUsedEarly) targets.solver.add(flow, NULL);
  return flow;
}

export class Walker {
  private readonly fn: FunctionInfo;
  private readonly targets: Targets;
  private loopDepth = 0;
  private jumpCount = 0;

  constructor(
    private readonly routine: Routine,
    private readonly module: ProgramModule,
    private readonly findings: Findings,
  ) {
    this.fn = routine.fn as FunctionInfo;
    this.targets = findings.targets;
  }

  walk(): void {
    const { fn, routine, targets } = this;
    const { node } = fn;
    if ("parameters" in node) {
      for (const [index, parameter] of node.parameters.entries())
        this.store(parameter, routine.parameters[index] as Flow);
    }
    const isInitializer = fn.block === undefined && fn.method?.signature.kind === "initializer";
    const { body } = node;
    let result: Flow;
    if (body === undefined) result = this.foreignMethod();
    else if (Array.isArray(body)) result = this.statements(body) ? NULLS : NOTHING;
    else result = this.expression(body);
    targets.solver.connect(
      isInitializer ? targets.valuesOf(fn.enclosingClass as ClassInfo).instance : result,
      routine.result,
    );
  }

  private foreignMethod(): Flow {
    const wait = this.targets.nativeEffect(`foreign ${this.fn.method?.signature.text}`);
    if (wait !== undefined) this.targets.link(this.routine, wait, [], undefined);
    for (const parameter of this.routine.parameters) this.targets.solver.escape(parameter);
    return ANYTHING;
  }

  private store(declaration: object, value: Flow): void {
    const variable = this.module.symbols.variableOf(declaration);
    // A local with one source needs no flow of its own.
    if (variable.kind === "local" && !variable.isReassigned && !this.findings.variables.has(variable)) {
      this.findings.variables.set(variable, value);
    } else this.targets.solver.connect(value, flowOfVariable(variable, this.findings));
  }

  /** Says whether control may come to their end. */
  private statements(nodes: ast.Statement[]): boolean {
    let goesOn = true;
    for (let index = 0; index < nodes.length; index++)
      if (!this.statement(nodes[index] as ast.Statement)) goesOn = false;
    return goesOn;
  }

  private statement(node: ast.Statement): boolean {
    switch (node.type) {
      case "ExpressionStatement":
        return this.expression(node.expression) !== NOTHING;
      case "Var":
        this.store(node.variable, node.value === undefined ? NULLS : this.expression(node.value));
        return true;
      case "Return": {
        const value = node.value === undefined ? NULLS : this.expression(node.value);
        const isInitializer = this.fn.block === undefined && this.fn.method?.signature.kind === "initializer";
        if (!isInitializer) this.targets.solver.connect(value, this.routine.result);
        return false;
      }
      case "If": {
        let goesOn = false;
        for (const { condition, body } of node.branches) {
          this.expression(condition);
          if (this.statement(body)) goesOn = true;
        }
        return node.otherwise === undefined || this.statement(node.otherwise) || goesOn;
      }
      case "BlockStatement":
        return this.statements(node.body);
      case "While":
        this.loopDepth++;
        this.expression(node.condition);
        return this.loopBody(node.body) || node.condition.type !== "Literal" || node.condition.value !== true;
      case "For":
        this.for(node);
        return true;
      case "Class":
        if (node.instantiation) this.expression(node.instantiation.title);
        if (node.superclass) this.expression(node.superclass);
        this.store(node.variable, this.targets.valuesOf(this.module.symbols.classes.get(node) as ClassInfo).class);
        return true;
      case "Import":
        this.import(node);
        return true;
      case "Jump":
        if (node.keyword === "break") this.jumpCount++;
        return true;
    }
  }

  /** Says whether it may have a `break`. */
  private loopBody(body: ast.Statement): boolean {
    const { jumpCount } = this;
    this.findings.hasLoops = true;
    this.statement(body);
    this.loopDepth--;
    return this.jumpCount > jumpCount;
  }

  private for(node: ast.For): void {
    const sequence = this.expression(node.sequence);
    const call = this.callAt(node);
    const cursor = new Flow(NULL);
    const element = new Flow();
    new Send(this.targets, call, "iterate(_)", sequence, [cursor], cursor).start();
    const read = new Send(this.targets, call, "iteratorValue(_)", sequence, [cursor], element);
    read.isInLoop = true;
    read.start();
    this.store(node.variable, element);
    this.loopDepth++;
    this.loopBody(node.body);
  }

  private import(node: ast.Import): void {
    const { targets, findings } = this;
    const target = this.module.importTargets.get(node);
    const body = typeof target === "object" ? targets.routineOf(target.symbols.root) : targets.unknownModule(target);
    if (body !== undefined) {
      this.callAt(node).callees.push(body);
      targets.link(this.routine, body, [], undefined);
    }
    for (const { imported, local } of node.variables) {
      const source = typeof target === "object" ? target.symbols.moduleVariables.get(imported.name) : undefined;
      const flow = flowOfVariable(this.module.symbols.variableOf(local), findings);
      if (source === undefined) targets.solver.add(flow, target === "built-in" ? LIBRARY : ANY);
      else targets.solver.connect(flowOfVariable(source, findings), flow);
      if (typeof target === "object" && target.mayBeUnfinished) targets.solver.add(flow, NULL);
    }
  }

  private callAt(site: Site): Call {
    const call = new Call(this.routine);
    this.findings.calls.set(site, call);
    return call;
  }

  private expression(node: ast.Expression): Flow {
    if (node.type === "Literal") {
      const { value } = node;
      return typeof value === "number" ? NUMS : typeof value === "string" ? STRINGS : value === null ? NULLS : BOOLS;
    }
    const flow = this.compound(node);
    this.findings.values.set(node, flow);
    return flow;
  }

  private expressions(nodes: ast.Expression[]): Flow[] {
    const flows: Flow[] = [];
    for (let index = 0; index < nodes.length; index++) flows.push(this.expression(nodes[index] as ast.Expression));
    return flows;
  }

  private lose(nodes: ast.Expression[]): void {
    for (const node of nodes) this.targets.solver.escape(this.expression(node));
  }

  private either(flows: Flow[]): Flow {
    const merged = new Flow();
    for (const flow of flows) this.targets.solver.connect(flow, merged);
    return merged;
  }

  private compound(node: ast.Expression): Flow {
    switch (node.type) {
      case "Name":
      case "StaticField":
        return flowOfVariable(this.module.symbols.variableOf(node), this.findings);
      case "Send":
        return this.send(node);
      case "Field":
        return this.field(node.name);
      case "This":
        return this.self();
      case "Assignment": {
        const value = this.expression(node.value);
        this.targets.solver.connect(value, this.expression(node.target));
        return value;
      }
      case "Logical":
        return this.either([this.expression(node.left), this.expression(node.right)]);
      case "Conditional":
        this.expression(node.condition);
        return this.either([this.expression(node.whenTrue), this.expression(node.whenFalse)]);
      case "Block":
        return fixedFlow(FN, { kind: "block", routine: this.routineOf(node), hasEscaped: false });
      case "Interpolation": {
        const parts = this.either(this.expressions(node.expressions));
        new Send(this.targets, this.callAt(node), "toString", parts, [], new Flow()).start();
        return STRINGS;
      }
      case "List":
        this.lose(node.elements);
        return LISTS;
      case "Map":
        for (const { key, value } of node.entries) this.lose([key, value]);
        return MAPS;
      case "SuperSend":
        return this.superSend(node);
      case "Steps":
        for (const binding of node.bindings) this.store(binding, this.expression(binding.value));
        return this.expression(node.result);
      case "Intrinsic":
        this.lose(node.arguments);
        return node.name === "$isOmitted" ? BOOLS : node.name === "$failAssertion" ? NOTHING : ANYTHING;
      default:
        return BOOLS;
    }
  }

  private routineOf(block: ast.Block): Routine {
    return this.targets.routineOf(this.module.symbols.functionOf(block));
  }

  private self(): Flow {
    const info = this.fn.enclosingClass as ClassInfo;
    return this.fn.method?.isStatic ? this.targets.valuesOf(info).class : this.findings.selfOf(info);
  }

  private field(name: string): Flow {
    const info = this.fn.enclosingClass as ClassInfo;
    const { fields, initialization } = this.findings;
    const own = fields.get(info) ?? (fields.set(info, new Map()).get(info) as Map<string, Flow>);
    return (
      own.get(name) ?? (own.set(name, new Flow(initialization.isInitialized(info, name) ? 0 : NULL)).get(name) as Flow)
    );
  }

  private send(node: ast.Send): Flow {
    const receiver = this.expression(node.receiver);
    const args = this.expressions(node.arguments);
    const { text, name } = node.signature;
    const coreClass = receiver.types === LIBRARY ? this.module.symbols.coreClassOf(node.receiver) : undefined;
    const special = coreClass && this.sendToCoreClass(node, coreClass, args);
    if (special) return special;
    if (name === "try" && (this.loopDepth > 0 || this.fn.parent !== undefined)) this.findings.repeatsTries = true;
    const result = new Flow();
    new Send(this.targets, this.callAt(node), text, receiver, args, result).start();
    return result;
  }

  /** Gives nothing for a method that is not native. */
  private sendToCoreClass(node: ast.Send, className: string, args: Flow[]): Flow | undefined {
    const { targets, routine } = this;
    const { symbols } = this.module;
    const { text } = node.signature;
    const result = this.findings.library.staticResult(className, text);
    if (result === undefined) return undefined;
    if (symbols.literalBlockOf(node, "Fn")) return args[0];
    const fiberBody = symbols.literalBlockOf(node, "Fiber");
    if (fiberBody !== undefined) {
      const fiber = new Routine("fiber");
      // It runs if anything transfers to it, which the analysis does not follow.
      targets.expose(this.routineOf(fiberBody));
      fiber.calls(this.routineOf(fiberBody));
      targets.addFiber(fiber);
      return fixedFlow(FIBER, { kind: "fiber", routine: fiber, hasEscaped: false });
    }

    for (const argument of args) targets.solver.escape(argument);
    if (className !== "Fiber") return fixedFlow(result);
    if (result === FIBER) targets.allowAnyFiber();
    const effect = targets.nativeEffect(text);
    if (effect !== undefined) {
      this.callAt(node).callees.push(effect);
      targets.link(routine, effect, [], undefined);
    }
    if (text !== "abort(_)") return fixedFlow(result);
    routine.hasAbort = true;
    return args[0] === STRINGS ? NOTHING : FROM_LIBRARY;
  }

  private superSend(node: ast.SuperSend): Flow {
    const { targets, fn } = this;
    const args = this.expressions(node.arguments);
    if (fn.method?.isStatic) {
      for (const argument of args) targets.solver.escape(argument);
      return ANYTHING;
    }
    const info = fn.enclosingClass as ClassInfo;
    const start = node.startsIn === "own class" ? info : targets.hierarchy.superclassOf(info);
    const from = typeof start === "object" ? targets.valuesOf(start).instance : ANYTHING;
    const result = new Flow();
    new Send(targets, this.callAt(node), node.signature.text, from, args, result).start();
    return node.signature.kind === "initializer" ? this.self() : result;
  }
}
