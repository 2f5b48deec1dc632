// Follows values through the whole program. It finds their types, and with those, what each site may call.
// It is sound because no class can inherit from, or add methods to, the core classes that it reasons about.
import type { ClassDeclaration } from "../../syntax/ast.js";
import { Hierarchy } from "../hierarchy.js";
import type { LibraryIndex } from "../library-index.js";
import { CALLBACK_RECEIVERS } from "../library-summary.js";
import type { ProgramModule } from "../program-module.js";
import type { ClassInfo, FunctionInfo, ValueSource } from "../symbols.js";
import { INSTANCE, OBJECT, typesOfSource } from "../value-types.js";
import { type Findings, flowOfVariable } from "./findings.js";
import { Flow, fixedFlow } from "./flow.js";
import type { Routine, RoutineKind } from "./routine.js";
import { memoized, Targets } from "./targets.js";
import { Walker } from "./walker.js";

export interface FlowInput {
  modules: readonly ProgramModule[];
  /** The modules that run without an import. */
  entries: readonly ProgramModule[];
  library: LibraryIndex;
  builtIns: ReadonlySet<string>;
  /** The signatures of the foreign methods that are `async`. */
  asyncSignatures(): readonly string[];
  hasForeignCode: boolean;
  /** Whether JavaScript gets the value of an uncaught abort even if nothing is exported. */
  exportsErrors: boolean;
  /** Whether JavaScript can hand it the objects of other programs. */
  sharesRealm: boolean;
  isOpen: boolean;
  isLibrary: boolean;
  /** False hides the types from code generation, which the tests compare with. */
  tracksTypes: boolean;
  /** For the tools, which want more of a walk than code generation does. */
  walkerFor?(routine: Routine, module: ProgramModule, findings: Findings): Walker;
}

const ANY_INSTANCE = fixedFlow(INSTANCE);

const SWITCHES: ReadonlyMap<string, RoutineKind> = new Map([
  ...["yield()", "yield(_)"].map((text) => [text, "yield"] as const),
  ...["transfer()", "transfer(_)", "transferError(_)", "suspend()"].map((text) => [text, "transfer"] as const),
]);
const WAITS = ["sleep_(_)", "passOn_()"];
const JS_WAITS = ["await(_)", "close(_)"];
/** Input and output only wait when there is a scheduled fiber to run meanwhile. */
const TURNS = ["finish_(_)", "fill_()", "path(_)"];

function effectOf(text: string, builtIns: ReadonlySet<string>): RoutineKind | undefined {
  const waits =
    (WAITS.includes(text) && (builtIns.has("timer") || builtIns.has("scheduler"))) ||
    (TURNS.includes(text) && builtIns.has("scheduler")) ||
    (JS_WAITS.includes(text) && builtIns.has("js"));
  return waits ? "wait" : SWITCHES.get(text);
}

export function analyzeFlows(input: FlowInput, alone?: FunctionInfo): Findings {
  const { modules, library, isOpen, isLibrary, builtIns, sharesRealm } = input;
  const inSight = alone ? [] : modules;
  const hierarchy = new Hierarchy(inSight, isOpen || sharesRealm);
  const classes = inSight.flatMap(({ symbols }) => [...symbols.classes.values()]);
  const mentioned = new Map<string, boolean>();
  const mentions = (text: string): boolean =>
    memoized(mentioned, text, () =>
      modules.some(({ symbols }) => symbols.sent.has(text) || symbols.coreVariables.has(text)),
    );
  const exported = (alone?.method ? [] : modules).flatMap(({ symbols, isExported }) =>
    [...symbols.moduleVariables.values(), ...symbols.coreVariables.values()].filter(isExported),
  );
  const usesJavaScript = builtIns.has("js") || [...builtIns].some((name) => name.startsWith("js:"));
  const callsJavaScript = input.hasForeignCode || usesJavaScript;
  const meetsJavaScript = callsJavaScript || input.exportsErrors || exported.length > 0;
  let asyncSignatures: readonly string[] | undefined;
  const targets = new Targets({
    classes,
    hierarchy,
    library,
    isOpen,
    alone,
    isLibrary,
    meetsJavaScript,
    usesJavaScript,
    sharesRealm,
    effectOf: (text) => effectOf(text, builtIns),
    mayBeAsync(text): boolean {
      asyncSignatures ??= input.asyncSignatures();
      return asyncSignatures.includes(text);
    },
    mentions,
  });

  function selfOf(info: ClassInfo): Flow {
    const receivers = isLibrary ? (info.name === "Sequence" ? OBJECT : CALLBACK_RECEIVERS[info.name]) : undefined;
    if (receivers !== undefined) return fixedFlow(receivers);
    return hierarchy.isComplete ? targets.valuesOf(info).family : ANY_INSTANCE;
  }
  function sourceOf(source: ValueSource): Flow {
    const info = modules[0]?.symbols.classes.get(source as ClassDeclaration);
    return info === undefined ? fixedFlow(typesOfSource(source)) : targets.valuesOf(info).class;
  }
  const findings: Findings = {
    targets,
    library,
    values: new Map(),
    variables: new Map(),
    calls: new Map(),
    errors: new Flow(),
    selfOf,
    sourceOf,
    repeatsTries: isOpen,
    hasLoops: false,
  };

  const byRoot = new Map(modules.map((module) => [module.symbols.root, module]));
  let walked = 0;
  function solve(): void {
    for (targets.solver.spread(); walked < targets.reached.length; targets.solver.spread()) {
      for (const routine of targets.reached.slice(walked)) {
        walked++;
        const module = routine.fn && byRoot.get(routine.fn.root);
        if (module) (input.walkerFor?.(routine, module, findings) ?? new Walker(routine, module, findings)).walk();
      }
    }
  }
  // Evaluated code gives its result to its caller.
  for (const { symbols } of isOpen ? modules : input.entries) targets.expose(targets.routineOf(alone ?? symbols.root));
  for (const variable of exported) targets.solver.escape(flowOfVariable(variable, findings));
  for (const info of classes) {
    const { instanceSide, staticFunctions, node } = info;
    for (const fn of isOpen ? [...instanceSide.values(), ...staticFunctions.values()] : [])
      targets.expose(targets.routineOf(fn));
    // Any class may be a superclass that is not known, and JavaScript can make the instances of a foreign one.
    if (hierarchy.isComplete && !node.isForeign) continue;
    const values = targets.valuesOf(info);
    targets.solver.escape(values.class);
    targets.solver.escape(values.instance);
  }
  if (builtIns.has("io") || builtIns.has("scheduler")) targets.addLibraryFiber();
  solve();

  const outgoing = [...exported.map((variable) => flowOfVariable(variable, findings)), findings.errors];
  const exportsObjects = meetsJavaScript && outgoing.some(({ types }) => types & OBJECT);
  if (!isOpen && (callsJavaScript || exportsObjects)) {
    targets.exposeToJavaScript();
    solve();
  }
  return findings;
}
