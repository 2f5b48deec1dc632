// Follows values through the whole program. It finds their types, and with those, what each site may call.
// It is sound because no class can inherit from, or add methods to, the core classes that it reasons about.
import { Hierarchy } from "../hierarchy.js";
import type { LibraryIndex } from "../library-index.js";
import { CALLBACK_RECEIVERS } from "../library-summary.js";
import type { ProgramModule } from "../program-module.js";
import type { ClassInfo } from "../symbols.js";
import { INSTANCE, OBJECT } from "../value-types.js";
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
  asyncSignatures: readonly string[];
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

function effectsIn({ builtIns, asyncSignatures }: FlowInput): ReadonlyMap<string, RoutineKind> {
  const waits = [
    ...asyncSignatures.map((text) => `foreign ${text}`),
    ...(builtIns.has("timer") || builtIns.has("scheduler") ? WAITS : []),
    ...(builtIns.has("scheduler") ? TURNS : []),
    ...(builtIns.has("js") ? JS_WAITS : []),
  ];
  return waits.length === 0 ? SWITCHES : new Map([...SWITCHES, ...waits.map((text) => [text, "wait"] as const)]);
}

export function analyzeFlows(input: FlowInput): Findings {
  const { modules, library, isOpen, isLibrary, builtIns, sharesRealm } = input;
  const hierarchy = new Hierarchy(modules, isOpen || sharesRealm);
  const classes = modules.flatMap(({ symbols }) => [...symbols.classes.values()]);
  const mentioned = new Map<string, boolean>();
  const mentions = (text: string): boolean =>
    memoized(mentioned, text, () =>
      modules.some(({ symbols }) => symbols.sent.has(text) || symbols.coreVariables.has(text)),
    );
  const exported = modules.flatMap(({ symbols, isExported }) =>
    [...symbols.moduleVariables.values(), ...symbols.coreVariables.values()].filter(isExported),
  );
  const usesJavaScript = [...builtIns].some((name) => /^js(:|$)/.test(name));
  const callsJavaScript = input.hasForeignCode || usesJavaScript;
  const meetsJavaScript = callsJavaScript || input.exportsErrors || exported.length > 0;
  const effects = effectsIn(input);
  const targets = new Targets({
    classes,
    hierarchy,
    library,
    isOpen,
    isLibrary,
    meetsJavaScript,
    usesJavaScript,
    sharesRealm,
    effects,
    mentions,
  });

  function selfOf(info: ClassInfo): Flow {
    const receivers = isLibrary ? (info.name === "Sequence" ? OBJECT : CALLBACK_RECEIVERS[info.name]) : undefined;
    if (receivers !== undefined) return fixedFlow(receivers);
    return hierarchy.isComplete ? targets.valuesOf(info).family : ANY_INSTANCE;
  }
  const findings: Findings = {
    targets,
    library,
    values: new Map(),
    variables: new Map(),
    calls: new Map(),
    errors: new Flow(),
    selfOf,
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
  for (const { symbols } of isOpen ? modules : input.entries) targets.expose(targets.routineOf(symbols.root));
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
