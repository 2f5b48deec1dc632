import { type Reporter, TooManyErrors } from "../diagnostics/diagnostic.js";
import { MAX_TREE_DEPTH } from "../diagnostics/limits.js";
import { scope as messages, syntax } from "../diagnostics/messages.js";
import type { Span } from "../diagnostics/source-text.js";
import type * as ast from "../syntax/ast.js";
import type { ParsedModule } from "../syntax/parse.js";
import { checkDuplicateMethods } from "./duplicate-methods.js";
import { type ScopeOptions, Scopes } from "./scopes.js";
import { ClassInfo, FunctionInfo, ModuleSymbols, type Variable } from "./symbols.js";
import { usesReceiverAtOnce } from "./used-at-once.js";

function isNewFn(value: ast.Send): boolean {
  const isSent = value.receiver.type === "Name" && value.receiver.name === "Fn" && value.signature.text === "new(_)";
  return isSent && value.arguments[0]?.type === "Block";
}

/** Whether a top-level statement can finish without running any Wren code. */
function isInert(node: ast.Statement): boolean {
  if (node.type === "Class") return node.superclass === undefined || node.superclass.type === "Name";
  if (node.type !== "Var") return false;
  const { value } = node;
  return value?.type === "Send" ? isNewFn(value) : value === undefined || value.type === "Literal";
}

function mayAbortWhileInert(node: ast.Statement): boolean {
  if (node.type !== "Class") return false;
  return node.superclass !== undefined || node.isForeign || node.methods.some(({ body }) => body === undefined);
}

/** Walks a module once, binding each name and checking that each construct is where it may be. */
class Resolver {
  readonly scopes: Scopes;
  private fn: FunctionInfo;
  private loopDepth = 0;
  private treeDepth = 0;

  constructor(
    private readonly symbols: ModuleSymbols,
    private readonly reporter: Reporter,
    options: ScopeOptions,
  ) {
    this.scopes = new Scopes(symbols, reporter, options);
    this.fn = symbols.root;
  }

  module({ body }: ast.Module): void {
    body.forEach((node, index) => {
      this.scopes.statement = index;
      // The variables of evaluated code are in cells, so it does not matter which are used early.
      UNLINKED: {
        if (!isInert(node)) this.scopes.lastActiveStatement = index;
        if (mayAbortWhileInert(node)) this.scopes.lastAbortingStatement = index;
      }
      this.statement(node);
    });
  }

  private statement(node: ast.Statement): void {
    switch (node.type) {
      case "ExpressionStatement":
        this.expression(node.expression, true);
        break;
      case "Var":
        if (node.value) this.expression(node.value);
        this.scopes.declare(node.variable, this.fn).addSource(node.value ?? "null");
        break;
      case "Class":
        this.class(node);
        break;
      case "Import":
        this.symbols.imports.push(node);
        if (this.fn.parent !== undefined) this.symbols.importsInFunctions.push(node);
        this.fn.addSite(node);
        for (const { imported, local } of node.variables) {
          // Every module holds the core classes too.
          this.scopes.findCore(imported.name);
          const variable = this.scopes.declare(local, this.fn);
          variable.addSource("unknown");
          variable.importedAs = { node, name: imported.name };
        }
        break;
      case "BlockStatement":
        this.scopes.enter();
        this.body(node.body);
        this.scopes.leave();
        break;
      case "If":
        for (const { condition, body } of node.branches) {
          this.expression(condition);
          this.statement(body);
        }
        if (node.otherwise) this.statement(node.otherwise);
        break;
      case "While":
        this.expression(node.condition);
        this.loopBody(node.body);
        break;
      case "For":
        this.expression(node.sequence);
        this.fn.addSite(node);
        this.symbols.hasLoopsOverSequences = true;
        this.scopes.enter();
        this.scopes.declare(node.variable, this.fn).addSource(node);
        this.loopBody(node.body);
        this.scopes.leave();
        break;
      case "Jump":
        if (this.loopDepth === 0) this.reporter.error(node, messages.outsideLoop(node.keyword));
        break;
      case "Return":
        this.fn.sharesThisAt = Math.min(this.fn.sharesThisAt, node.start);
        if (node.value) this.returnedValue(node, node.value);
        break;
    }
  }

  private returnedValue({ start }: ast.Return, value: ast.Expression): void {
    if (this.fn.block === undefined && this.fn.method?.signature.kind === "initializer") {
      this.reporter.error({ start, end: start + "return".length }, messages.constructorReturnsValue);
    }
    this.expression(value);
  }

  private loopBody(body: ast.Statement): void {
    this.loopDepth++;
    this.statement(body);
    this.loopDepth--;
  }

  private body(body: ast.Body): void {
    if (!Array.isArray(body)) this.expression(body);
    else for (let index = 0; index < body.length; index++) this.statement(body[index] as ast.Statement);
  }

  private class(node: ast.ClassDeclaration): void {
    // The superclass comes first, so that a module-level class that names itself there is seen as used early.
    if (node.instantiation) this.expression(node.instantiation.title);
    const { superclass, variable } = node;
    if (this.scopes.isInBlock && superclass?.type === "Name" && superclass.name === variable.name) {
      // In the interpreter, the new local holds the name of the class by then.
      node.superclass = { type: "Literal", value: variable.name, start: superclass.start, end: superclass.end };
    }
    if (node.superclass) this.expression(node.superclass);
    const info = new ClassInfo(node, this.scopes.declare(node.variable, this.fn));
    info.variable.addSource(node);
    this.symbols.classes.set(node, info);
    checkDuplicateMethods(info, this.reporter);
    const visibleNames = [...(node.instantiation?.visibleNames ?? [])];
    for (let fn: FunctionInfo | undefined = this.fn; fn !== undefined; fn = fn.parent) {
      visibleNames.push(...(fn.enclosingClass?.node.instantiation?.visibleNames ?? []));
    }
    for (const method of node.methods) {
      this.function(method, info, visibleNames);
      info.addFunction(this.symbols.functionOf(method), method);
    }
  }

  private function(node: ast.Method | ast.Block, enclosingClass: ClassInfo | undefined, passesOnly?: string[]): void {
    const { fn, loopDepth } = this;
    this.fn = new FunctionInfo(node, fn, enclosingClass);
    this.symbols.functions.set(node, this.fn);
    this.loopDepth = 0;
    this.scopes.enter(passesOnly);
    for (const parameter of node.parameters) this.scopes.declare(parameter, this.fn).addSource("unknown");
    if (node.body !== undefined) this.body(node.body);
    this.scopes.leave();
    this.fn = fn;
    this.loopDepth = loopDepth;
  }

  private expressions(nodes: ast.Expression[]): void {
    for (let index = 0; index < nodes.length; index++) this.expression(nodes[index] as ast.Expression);
  }

  private expression(node: ast.Expression, isDiscarded = false): void {
    if (++this.treeDepth > MAX_TREE_DEPTH) {
      this.reporter.error(node, syntax.expressionTooDeep);
      throw new TooManyErrors();
    }
    switch (node.type) {
      case "Name":
      case "StaticField":
        this.mention(node);
        break;
      case "Field":
        this.field(node);
        if (this.fn.method?.signature.kind === "initializer") this.fn.fieldReads.push(node);
        break;
      case "This":
      case "Implements":
        this.useThis(node, "this", true);
        break;
      case "Assignment":
        this.assignment(node, isDiscarded);
        break;
      case "Send":
        this.fn.addSite(node);
        this.symbols.sent.set(node.signature.text, node.signature);
        if (usesReceiverAtOnce(node, isDiscarded)) this.symbols.usedAtOnce.add(node.receiver);
        this.expression(node.receiver);
        this.expressions(node.arguments);
        break;
      case "SuperSend":
        this.fn.addSite(node);
        this.useThis(
          { start: node.selector, end: node.selector + "super".length },
          "super",
          node.signature.kind !== "initializer" || !isDiscarded,
        );
        this.symbols.sent.set(node.signature.text, node.signature);
        this.expressions(node.arguments);
        break;
      case "Block":
        this.function(node, this.fn.enclosingClass);
        break;
      case "Interpolation":
        this.fn.addSite(node);
        this.expressions(node.expressions);
        break;
      case "List":
        this.expressions(node.elements);
        break;
      case "Map":
        this.expressions(node.entries.flatMap(({ key, value }) => [key, value]));
        break;
      case "Logical":
        this.expressions([node.left, node.right]);
        break;
      case "Conditional":
        this.expressions([node.condition, node.whenTrue, node.whenFalse]);
        break;
      case "Intrinsic":
        this.expressions(node.arguments);
        break;
      case "Steps":
        this.steps(node);
        break;
    }
    this.treeDepth--;
  }

  private steps({ bindings, result }: ast.Steps): void {
    this.scopes.enter();
    for (const binding of bindings) {
      this.expression(binding.value);
      this.scopes.declareTemporary(binding, this.fn).addSource(binding.value);
    }
    this.expression(result);
    this.scopes.leave();
  }

  private assignment({ target, value }: ast.Assignment, isDiscarded: boolean): void {
    const variable = target.type === "Field" ? void this.field(target) : this.mention(target);
    this.expression(value);
    if (variable === undefined) return;
    variable.isReassigned = true;
    variable.isAssignedMidExpression ||= !isDiscarded;
    variable.addSource(value);
  }

  private mention(node: ast.Name | ast.StaticField): Variable | undefined {
    const { enclosingClass } = this.fn;
    let variable: Variable;
    if (node.type === "Name") variable = this.scopes.lookUp(node, this.fn);
    else if (enclosingClass !== undefined) variable = this.scopes.lookUpStaticField(node, enclosingClass);
    else return void this.reporter.error(node, messages.staticFieldOutsideClass);

    for (let fn: FunctionInfo | undefined = this.fn; fn !== undefined && fn !== variable.owner; fn = fn.parent) {
      variable.isCaptured = true;
      if (fn.block === undefined) variable.isUsedByMethods = true;
      fn.captures.add(variable);
    }
    return variable;
  }

  private field(node: ast.Field): void {
    const { enclosingClass, method } = this.fn;
    if (enclosingClass === undefined) {
      this.reporter.error(node, messages.fieldOutsideClass(node.name));
      return;
    }
    if (enclosingClass.node.isForeign) this.reporter.error(node, messages.fieldInForeignClass);
    else if (method?.isStatic) this.reporter.error(node, messages.fieldInStaticMethod(node.name));
    enclosingClass.fields.add(node.name);
    this.useThis(node, "this", this.fn.block !== undefined);
  }

  private useThis(span: Span, keyword: "this" | "super", isShared: boolean): void {
    if (this.fn.enclosingClass === undefined) this.reporter.error(span, messages.outsideMethod(keyword));
    const method = isShared && this.fn.method && this.symbols.functionOf(this.fn.method);
    if (method) method.sharesThisAt = Math.min(method.sharesThisAt, span.start);
  }
}

export function resolve(
  { tree, doubtfulNames }: ParsedModule,
  reporter: Reporter,
  options: ScopeOptions,
): ModuleSymbols {
  const symbols = new ModuleSymbols(tree);
  const resolver = new Resolver(symbols, reporter, options);
  resolver.module(tree);
  resolver.scopes.finish(doubtfulNames);
  return symbols;
}
