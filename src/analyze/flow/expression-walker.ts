// Gives each expression of a function its flow.

import type * as ast from "../../syntax/ast.js";
import { NONE, plus } from "../../syntax/short-lists.js";
import type { ProgramModule } from "../program-module.js";
import type { ClassInfo, FunctionInfo, Site } from "../symbols.js";
import { BOOL, FIBER, LIBRARY, LIST, MAP, NULL, NUM, STRING } from "../value-types.js";
import { type Findings, flowOfVariable, isSharedWithUnseenMethods } from "./findings.js";
import { ANYTHING, Flow, fixedFlow, flowOf } from "./flow.js";
import { Call, Routine } from "./routine.js";
import { Send } from "./send.js";
import type { Targets } from "./targets.js";

export const NULLS = fixedFlow(NULL);
export const NOTHING = fixedFlow(0);
const BOOLS = fixedFlow(BOOL);
const NUMS = fixedFlow(NUM);
const STRINGS = fixedFlow(STRING);
const LISTS = fixedFlow(LIST);
const MAPS = fixedFlow(MAP);
const FROM_LIBRARY = fixedFlow(LIBRARY);

export class ExpressionWalker {
  protected readonly fn: FunctionInfo;
  protected readonly targets: Targets;
  protected loopDepth = 0;

  constructor(
    protected readonly routine: Routine,
    protected readonly module: ProgramModule,
    protected readonly findings: Findings,
  ) {
    this.fn = routine.fn as FunctionInfo;
    this.targets = findings.targets;
  }

  protected store(declaration: object, value: Flow): void {
    const variable = this.module.symbols.variableOf(declaration);
    // A local with one source needs no flow of its own.
    const isPlain = variable.kind === "local" && !variable.isReassigned;
    if (isPlain && !this.findings.variables.has(variable) && !isSharedWithUnseenMethods(variable, this.targets)) {
      this.findings.variables.set(variable, value);
    } else this.targets.solver.connect(value, flowOfVariable(variable, this.findings));
  }

  protected callAt(site: Site): Call {
    const call = new Call(this.routine);
    this.findings.calls.set(site, call);
    return call;
  }

  protected expression(node: ast.Expression): Flow {
    if (node.type === "Literal") {
      const { value } = node;
      return typeof value === "number" ? NUMS : typeof value === "string" ? STRINGS : value === null ? NULLS : BOOLS;
    }
    const flow = this.compound(node);
    this.findings.values.set(node, flow);
    return flow;
  }

  private expressions(nodes: ast.Expression[]): readonly Flow[] {
    let flows: readonly Flow[] = NONE;
    for (let index = 0; index < nodes.length; index++)
      flows = plus(flows, this.expression(nodes[index] as ast.Expression));
    return flows;
  }

  private lose(nodes: ast.Expression[]): readonly Flow[] {
    const flows = this.expressions(nodes);
    for (const flow of flows) this.targets.solver.escape(flow);
    return flows;
  }

  private abortWith(errors: readonly Flow[]): Flow {
    for (const error of errors) this.targets.solver.connect(error, this.findings.errors);
    return NOTHING;
  }

  private either(flows: readonly Flow[]): Flow {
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
        return this.targets.fieldOf(this.fn.enclosingClass as ClassInfo, node.name);
      case "Hole":
        return node.isNumber ? NUMS : STRINGS;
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
        return flowOf({ kind: "block", routine: this.routineOf(node), hasEscaped: false });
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
        if (node.name === "$failAssertion") return this.abortWith(this.lose(node.arguments));
        this.lose(node.arguments);
        return node.name === "$isOmitted" ? BOOLS : ANYTHING;
      default:
        return BOOLS;
    }
  }

  private routineOf(block: ast.Block): Routine {
    return this.targets.routineOf(this.module.symbols.functionOf(block));
  }

  protected self(): Flow {
    const info = this.fn.enclosingClass as ClassInfo;
    return this.fn.method?.isStatic ? this.targets.valuesOf(info).class : this.findings.selfOf(info);
  }

  private send(node: ast.Send): Flow {
    const receiver = this.expression(node.receiver);
    const args = this.expressions(node.arguments);
    const { text, name } = node.signature;
    if (text === "abort(_)" || text === "transferError(_)") this.abortWith(args);
    if (this.loopDepth > 0 && (name === "yield" || name === "transfer")) this.routine.switchesInLoop = true;
    const coreClass = receiver.types === LIBRARY ? this.module.symbols.coreClassOf(node.receiver) : undefined;
    const special = coreClass && this.sendToCoreClass(node, coreClass, args);
    if (special) return special;
    if (this.isPlainNativeCall(node)) {
      for (const argument of args) this.targets.solver.escape(argument);
      return ANYTHING;
    }
    if (name === "try" && (this.loopDepth > 0 || this.fn.parent !== undefined)) this.findings.repeatsTries = true;
    const result = new Flow();
    new Send(this.targets, this.callAt(node), text, receiver, args, result).start();
    return result;
  }

  /** All that the library imports is written in TypeScript, and calls no Wren. Those of its methods that wait are listed. */
  private isPlainNativeCall({ receiver, signature }: ast.Send): boolean {
    if (!this.targets.isLibrary || receiver.type !== "Name") return false;
    return !!this.module.symbols.variableOf(receiver).importedAs && !this.targets.nativeEffect(signature.text);
  }

  /** Gives nothing for a method that is not native. */
  private sendToCoreClass(node: ast.Send, className: string, args: readonly Flow[]): Flow | undefined {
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
      this.routineOf(fiberBody).isFiberBody = true;
      fiber.calls(this.routineOf(fiberBody));
      targets.addFiber(fiber);
      return flowOf({ kind: "fiber", routine: fiber, hasEscaped: false });
    }

    for (const argument of args) targets.solver.escape(argument);
    if (className !== "Fiber") return fixedFlow(result);
    if (result === FIBER) targets.allowAnyFiber();
    const effect = targets.nativeEffect(text);
    if (effect !== undefined) {
      this.callAt(node).mayRun(effect);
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
      targets.missed.add(node.signature.text);
      for (const operand of [this.self(), ...args]) targets.solver.escape(operand);
      return ANYTHING;
    }
    const info = fn.enclosingClass as ClassInfo;
    const start = node.startsIn === "own class" ? info : targets.hierarchy.superclassOf(info);
    const from = typeof start === "object" ? targets.valuesOf(start).instance : ANYTHING;
    // Where no class of the program answers, the runtime's method gets `this`, and may send to it.
    const isInherited = typeof start !== "object" || typeof targets.lookUp(start, node.signature.text) !== "object";
    if (isInherited) targets.solver.escape(this.self());
    const result = new Flow();
    new Send(targets, this.callAt(node), node.signature.text, from, args, result).start();
    return node.signature.kind === "initializer" ? this.self() : result;
  }
}
