// Turns the body of a function that has been reached into flows.

import type * as ast from "../../syntax/ast.js";
import type { ClassInfo } from "../symbols.js";
import { ANY, LIBRARY, NULL } from "../value-types.js";
import { ExpressionWalker, NOTHING, NULLS } from "./expression-walker.js";
import { flowOfVariable } from "./findings.js";
import { ANYTHING, Flow } from "./flow.js";
import { Send } from "./send.js";

export class Walker extends ExpressionWalker {
  private jumpCount = 0;

  walk(): void {
    const { fn, routine, targets } = this;
    const { node } = fn;
    if ("parameters" in node) {
      for (let index = 0; index < node.parameters.length; index++)
        this.store(node.parameters[index] as ast.Parameter, routine.parameters[index] as Flow);
    }
    const isInitializer = fn.block === undefined && fn.method?.signature.kind === "initializer";
    const { body } = node;
    // A foreign class's constructor hands its arguments to JavaScript too.
    if (isInitializer && fn.enclosingClass?.node.isForeign)
      for (const value of routine.parameters) targets.solver.escape(value);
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
    const wait = this.targets.foreignEffect(this.fn.traceName);
    if (wait !== undefined) this.targets.link(this.routine, wait, [], undefined);
    // A static one is called on JavaScript's own class.
    const { parameters } = this.routine;
    for (const value of this.fn.method?.isStatic ? parameters : [this.self(), ...parameters])
      this.targets.solver.escape(value);
    return ANYTHING;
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
    for (const [signature, result] of [
      ["iterate(_)", cursor],
      ["iteratorValue(_)", element],
    ] as const) {
      const send = new Send(this.targets, call, signature, sequence, [cursor], result);
      send.isInLoop = true;
      send.start();
    }
    this.store(node.variable, element);
    this.loopDepth++;
    this.loopBody(node.body);
  }

  private import(node: ast.Import): void {
    const { targets, findings } = this;
    const target = this.module.importTargets.get(node);
    // Under `run`, an ES module may still be loading.
    const isEsModule = targets.javaScript !== undefined && target === undefined && node.path.value.startsWith("js:");
    let body = isEsModule ? targets.wait : undefined;
    body ??= typeof target === "object" ? targets.routineOf(target.symbols.root) : targets.unknownModule(target);
    if (body !== undefined) {
      this.callAt(node).mayRun(body);
      targets.link(this.routine, body, [], undefined);
    }
    for (const { imported, local } of node.variables) {
      const source = typeof target === "object" ? target.symbols.moduleVariables.get(imported.name) : undefined;
      // A module may have assigned to one of the core's names.
      const core = typeof target === "object" ? target.symbols.coreVariables.get(imported.name) : undefined;
      if (core !== undefined) targets.solver.escape(flowOfVariable(core, findings));
      const flow = flowOfVariable(this.module.symbols.variableOf(local), findings);
      if (source === undefined) targets.solver.add(flow, target === "built-in" ? LIBRARY : ANY);
      else targets.solver.connect(flowOfVariable(source, findings), flow);
      if (typeof target === "object" && target.mayBeUnfinished) targets.solver.add(flow, NULL);
    }
  }
}
