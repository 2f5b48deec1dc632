import { Facts } from "../analyze/facts.js";
import { LocalFacts } from "../analyze/local-facts.js";
import type { LoweringFacts } from "../analyze/lowering-facts.js";
import { allowEvaluatedCode, hasEvaluatingSite } from "../analyze/reflection.js";
import type { ModuleSymbols } from "../analyze/symbols.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { type BareScript, emitScript } from "../emit/script.js";
import type { LoweringInput } from "../lower/context.js";
import { HOLES } from "../lower/literals.js";
import { lowerEvaluated } from "../lower/module.js";
import { importedName } from "./graph.js";
import { BUILT_IN_MODULES, isJavaScript } from "./module-names.js";
import { type CompilerOptions, languageOptionsOf } from "./options.js";
import { SUMMARIES } from "./summaries.js";
import { compileUnit, type ModuleSource, type Unit } from "./unit.js";

export interface SnippetOptions extends CompilerOptions {
  isExpression?: boolean;
  allowsRedefinition?: boolean;
}

export interface CompiledSnippet {
  /** Missing if there are errors. */
  script: BareScript | undefined;
  /** Whether the script holds none of the numbers and strings of its source. */
  isTemplate?: boolean | undefined;
  /** Those of the module that it uses or declares. */
  variables: string[];
  diagnostics: Diagnostic[];
}

function analyze(unit: Unit, symbols: ModuleSymbols, { optimize }: SnippetOptions): Facts {
  const modules = [{ symbols, importTargets: new Map(), mayBeUnfinished: true, isExported: () => false }];
  const builtIns = new Set(BUILT_IN_MODULES);
  return new Facts({
    modules,
    entries: modules,
    library: SUMMARIES(builtIns),
    builtIns,
    asyncSignatures: unit.asyncSignatures,
    hasForeignCode: unit.foreign !== undefined,
    exportsErrors: false,
    sharesRealm: false,
    isOpen: true,
    isLibrary: false,
    tracksTypes: optimize !== false,
  });
}

/** A linked bundle has no flow analysis. */
function factsOf(unit: Unit, symbols: ModuleSymbols, options: SnippetOptions): LoweringFacts {
  let facts: LoweringFacts | undefined;
  UNLINKED: facts = analyze(unit, symbols, options);
  return facts ?? new LocalFacts(symbols);
}

/** It shares nothing with the code around it but the module's variables, and finds every import by name. */
function inputOf(unit: Unit, symbols: ModuleSymbols, options: SnippetOptions): LoweringInput {
  const { source, host } = unit;
  const { checksTime, checksDepth } = options;
  const checks = { ...(checksTime && { checksTime }), ...(checksDepth && { checksDepth }) };
  const evaluates = hasEvaluatingSite(symbols);
  if (evaluates) allowEvaluatedCode(symbols);
  const facts = factsOf(unit, symbols, options);
  return {
    source,
    symbols,
    factsOf: () => facts,
    uses: (optimization) => options.optimize !== false && !options.without?.includes(optimization),
    linkOf(node) {
      const name = importedName(node, source.module);
      const reassigns = (core: string): boolean =>
        name === source.module && !!symbols.coreVariables.get(core)?.isReassigned;
      return { name, kind: "by name", isJavaScript: isJavaScript(name), reassigns };
    },
    isOverloaded: (signature) => [...symbols.classes.values()].some(({ instanceSide }) => instanceSide.has(signature)),
    isPublished: () => false,
    metaOptions: evaluates ? { ...languageOptionsOf(options), ...host?.rules, ...checks } : undefined,
    speaksFor: [symbols],
    heldModules: [],
    isExact: options.exact === true || host?.rules.exact === true,
    checks,
    hasForeignCode: unit.foreign !== undefined,
    usesJavaScript: symbols.imports.some((node) => isJavaScript(importedName(node, source.module))),
    meetsUnseenCode: true,
    isEvaluated: true,
    isLazy: false,
    breaksAtStart: false,
    isTraced: true,
  };
}

/** Compiles code for a module that is already running, as `Meta` and the REPL need. */
export function compileSnippet(
  found: ModuleSource,
  existingNames: ReadonlySet<string>,
  options: SnippetOptions,
  hasHoles: boolean,
): CompiledSnippet {
  const unit = compileUnit(found, Object.assign({ existingNames, hasHoles }, options));
  const { symbols, isTemplate } = unit;
  const { diagnostics } = unit.reporter;
  if (symbols === undefined) return { script: undefined, variables: [], diagnostics };

  const script = emitScript(lowerEvaluated(inputOf(unit, symbols, options)), HOLES);
  return { script, isTemplate, variables: [...symbols.moduleVariables.keys()], diagnostics };
}
