import type * as js from "estree";
import type { LoweringFacts } from "../analyze/lowering-facts.js";
import type { FunctionInfo, ModuleSymbols, Site, Variable } from "../analyze/symbols.js";
import type { Types } from "../analyze/value-types.js";
import type { Span } from "../diagnostics/source-text.js";
import type * as ast from "../syntax/ast.js";
import { isOperator } from "../syntax/signature.js";
import * as b from "./builders.js";
import type { Home, LoweringInput, ModuleContext } from "./context.js";
import { variableName } from "./names.js";
import type { PauseSite } from "./pausing/sites.js";
import { isWiderThan } from "./width.js";

/** Little of a function's time goes to any one of its tests, if it makes more calls than this. */
const MAX_CALLS_IF_SMALL = 10;

const LINKED_WIDENING = 10;

const isCall = (site: Site): boolean => site.type !== "Send" || !isOperator(site.signature);

export const SELF_COPY = b.id("$this");

/** Where the value of an expression is wanted. An expression that takes statements may put it there itself. */
export interface Destination {
  node: ast.Expression;
  /** There is none if the value is not used. */
  target: js.Identifier | undefined;
  /** Set if the target is still to be declared. */
  declareAs?: "let" | "const";
}

/** The state of lowering one function. An expression adds the steps that it needs to `statements`. */
export class FunctionScope {
  readonly input: LoweringInput;
  readonly symbols: ModuleSymbols;
  readonly facts: LoweringFacts;
  statements: js.Statement[] = [];
  destination: Destination | undefined = undefined;
  /** The statements that hold a call which may pause. */
  readonly pauseSites = new Map<js.Statement, PauseSite>();
  /** The functions in its code, each with the names of the outer locals that it uses. */
  readonly closures = new Map<js.Node, readonly string[]>();
  /** Whether it pauses where it stands. A module's body runs once, and so does a fiber's. */
  readonly isGenerator: boolean;
  /** Whether it is written a second time, for when its operands are numbers. */
  hasShortCopy = false;
  /** Whether it, or a block in it, reaches `this` through a variable. */
  usesSelfCopy = false;
  temporaryCount = 0;
  loopDepth = 0;
  /** The value of each binding of the `Steps` in progress. */
  stepValues: Map<Variable, js.Expression> | undefined = undefined;
  private readonly isDiluted: boolean;
  private readonly traceName: string;

  constructor(
    readonly module: ModuleContext,
    readonly fn: FunctionInfo,
    readonly home: Home,
    /** For a block: the function around it. */
    private readonly outer?: FunctionScope,
  ) {
    this.traceName = fn.traceName;
    this.input = module.input;
    this.symbols = module.input.symbols;
    this.facts = outer?.facts ?? module.input.factsOf(fn);
    this.isDiluted =
      fn.parent === undefined || (!this.input.isLazy && fn.sites.filter(isCall).length > MAX_CALLS_IF_SMALL);
    this.isGenerator = fn.parent === undefined || this.facts.yieldsInLoop(fn);
  }

  /** Whether JavaScript's `this` and `super` are the method's. A block that may pause is no arrow function. */
  get seesThis(): boolean {
    return this.outer === undefined || (!this.facts.mayPause(this.fn) && this.outer.seesThis);
  }

  /** Whether to leave the tests of types to shared helpers, which is shorter and slower. Under `run`, size does not count. */
  get isCompact(): boolean {
    return this.loopDepth === 0 && this.isDiluted;
  }

  /** Whether an expression should be broken into steps, to be read. In a bundle, that only bounds its depth. */
  isTooWide(node: js.Expression, columns: number): boolean {
    return isWiderThan(node, this.input.isLinked ? columns * LINKED_WIDENING : columns);
  }

  /** Wren's `this`. */
  self(): js.Expression {
    if (this.seesThis) return b.THIS;
    for (let scope: FunctionScope | undefined = this; scope !== undefined; scope = scope.outer)
      scope.usesSelfCopy = true;
    return SELF_COPY;
  }

  factsOf(fn: FunctionInfo): LoweringFacts {
    return fn.method === this.fn.method ? this.facts : this.input.factsOf(fn);
  }

  typesOf(node: ast.Expression): Types {
    return this.facts.typesOf(node);
  }

  origin({ start, end }: Span, offset = start): b.Origin {
    return new b.Origin(this.input.source, offset, end > start ? end - 1 : start, this.traceName);
  }

  helper(name: string, origin?: b.Origin): js.Identifier {
    this.home.chunk.helpers.add(name);
    return b.id(name, origin);
  }

  callHelper(name: string, args: js.Expression[], origin?: b.Origin): js.Expression {
    return b.call(this.helper(name, origin), args);
  }

  nameOf(variable: Variable): string {
    return variableName(variable, this.symbols);
  }

  emit(statement: js.Statement): void {
    this.statements.push(statement);
  }

  /** Gives the statements that `build` emits, for a block of their own. */
  nested(build: () => void): js.Statement[] {
    const outer = this.statements;
    const inner: js.Statement[] = [];
    this.statements = inner;
    build();
    this.statements = outer;
    return inner;
  }

  /** A new name, such as `$sum3`. No helper's name is a lowercase word and a number. */
  temporary(word: string): js.Identifier {
    return b.id(`$${word}${++this.temporaryCount}`);
  }

  /** Evaluates a value now, and gives a name for it. */
  hold(value: js.Expression, word: string): js.Identifier {
    const name = this.temporary(word);
    this.emit(b.declareOne("const", name, value));
    return name;
  }

  destinationOf(node: object): Destination | undefined {
    return this.destination?.node === node ? this.destination : undefined;
  }
}
