import type * as js from "estree";
import { MATH_SIGNATURES } from "../../runtime/generated/signature-lists.js";
import * as b from "./builders.js";
import { Chunk, type LazyPart, type LoweringInput, ModuleContext } from "./context.js";
import { announceJavaScript } from "./javascript.js";
import { fetchHoles } from "./literals.js";
import { ITERATE, ITERATOR_VALUE } from "./loops.js";
import { moduleStem } from "./names.js";
import { forgetSpentLocals } from "./pausing/generators.js";
import { FunctionScope } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { define, fetchCells, fetchConstants, isHoisted, MODULE } from "./variables.js";

/** A function whose parameters are `$module` and then what it takes from the runtime. */
export interface LoweredCode {
  body: js.Statement[];
  isGenerator: boolean;
  helpers: string[];
}

export interface LoweredModule extends LoweredCode {
  /** The names for the module's definition, and for the function that is its body. */
  definitionName: string;
  bodyName: string;
  /** The variable that must hold each linked module's definition, by the module's name. */
  dependencies: ReadonlyMap<string, string>;
  /** The same for the exports of each ES module, by its specifier. */
  jsDependencies: ReadonlyMap<string, string>;
  lazyParts: readonly LazyPart[][];
  lowerPart(part: LazyPart): LoweredCode & { owner: string | undefined };
}

/** The mangled names that need a stub, for a receiver that lacks them. */
function stubsFor({ input, module, facts }: FunctionScope): string[] {
  const sent = input.speaksFor.flatMap(({ sent, hasLoopsOverSequences }) => [
    ...sent.values(),
    ...(hasLoopsOverSequences ? [ITERATE, ITERATOR_VALUE] : []),
  ]);
  const missed = sent.filter(({ text }) => facts.mayMiss(text));
  return [...new Set(missed.map((signature) => module.selector(signature)))].sort();
}

/** Tells the runtime what the module needs, and what it offers. */
function announce(scope: FunctionScope): js.Statement[] {
  const { symbols, input, module } = scope;
  const tell = (method: string, args: js.Expression[]): js.Expression => b.call(b.member(MODULE, method), args);
  const variables = [...symbols.coreVariables.values(), ...symbols.moduleVariables.values()];
  const published = variables.filter(input.isPublished).map(({ name }) => name);
  const calls = b.inLines(stubsFor(scope)).map((names) => scope.callHelper("$sends", [names]));
  if (MATH_SIGNATURES.some((text) => symbols.sent.has(text))) calls.push(scope.callHelper("$includeMath", []));
  IMPORTING: if (input.usesJavaScript) calls.push(announceJavaScript(scope));
  WITH_beExact: if (input.isExact) calls.push(scope.callHelper("$beExact", []));
  for (const names of b.inLines(published)) calls.push(tell("declare", [names]));
  for (const name of input.heldModules) calls.push(tell("hold", [b.literal(name), module.dependency(name)]));
  return calls.map(b.statement);
}

function lowerBody(scope: FunctionScope): js.Statement[] {
  const { coreVariables, moduleVariables, tree } = scope.symbols;
  for (const variable of coreVariables.values())
    if (variable.isReassigned) define(variable, scope.helper(variable.name), scope);
  for (const variable of moduleVariables.values()) {
    if (isHoisted(variable, scope)) scope.emit(b.declareOne("let", b.id(scope.nameOf(variable))));
  }
  const { start = 0 } = tree.body[0] ?? {};
  if (scope.input.breaksAtStart)
    scope.emit(b.located({ type: "DebuggerStatement" }, scope.origin({ start, end: start })));
  lowerStatements(tree.body, scope);
  if (scope.pauseSites.size > 0) forgetSpentLocals({ params: [], body: scope.statements }, scope);
  return [...scope.statements, ...scope.home.functions];
}

/** The words of stack that evaluated code takes besides its variables, with room for the arguments of its calls. */
const EVALUATED_WORDS = 50;

/** Evaluated code is not run at once: its definition gives a function, which any fiber may call. */
function asFn(body: js.Statement[], scope: FunctionScope): js.Statement {
  if (scope.pauseSites.size === 0)
    return b.returning(b.construct(scope.helper("$Fn0"), [b.arrow({ params: [], body })]));
  const start = b.functionExpression({ params: [], body, generator: true });
  const words = EVALUATED_WORDS + scope.temporaryCount + scope.symbols.allVariables.length;
  return b.returning(scope.callHelper("$evaluated", [start, b.literal(words)]));
}

function rootScopeOf(input: LoweringInput): FunctionScope {
  const home = { chunk: new Chunk(), functions: [], isLazy: input.isLazy };
  return new FunctionScope(new ModuleContext(input), input.symbols.root, home);
}

/** What must come before a body, which is known only once that has been lowered. */
function preambleOf(scope: FunctionScope): js.Statement[] {
  return [...announce(scope), ...fetchCells(scope.home.chunk, scope), ...fetchHoles(scope.module)];
}

export function lowerEvaluated(input: LoweringInput): LoweredCode {
  const scope = rootScopeOf(input);
  const fn = asFn(lowerBody(scope), scope);
  return { body: [...preambleOf(scope), fn], isGenerator: false, helpers: [...scope.home.chunk.helpers].sort() };
}

export function lowerModule(input: LoweringInput): LoweredModule {
  const scope = rootScopeOf(input);
  const { module } = scope;
  const definitionName = module.dependency(input.source.module).name;
  const statements = lowerBody(scope);
  const body = [...preambleOf(scope), ...statements];
  // A module that imports itself has its definition at hand.
  module.dependencies.delete(input.source.module);
  return {
    body,
    isGenerator: scope.pauseSites.size > 0,
    helpers: [...scope.home.chunk.helpers].sort(),
    definitionName,
    bodyName: module.uniqueName(moduleStem(input.source.module), "body"),
    dependencies: module.dependencies,
    jsDependencies: module.jsDependencies,
    lazyParts: module.lazyParts,
    lowerPart(part) {
      module.forgetNames();
      const lowered = part.lower();
      const { helpers, owner } = lowered.chunk;
      return {
        body: [...fetchCells(lowered.chunk, input), ...fetchConstants(lowered.chunk, input), ...lowered.body],
        isGenerator: false,
        helpers: [...helpers],
        owner,
      };
    },
  };
}
