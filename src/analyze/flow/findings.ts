import type * as ast from "../../syntax/ast.js";
import type { LibraryIndex } from "../library-index.js";
import type { ClassInfo, Site, ValueSource, Variable } from "../symbols.js";
import { ANY, LIBRARY, NULL } from "../value-types.js";
import { Flow } from "./flow.js";
import type { Call } from "./routine.js";
import type { Targets } from "./targets.js";

/** What the walks of all functions share, and leave behind. */
export interface Findings {
  targets: Targets;
  library: LibraryIndex;
  values: Map<ast.Expression, Flow>;
  variables: Map<Variable, Flow>;
  calls: Map<Site, Call>;
  /** What the program aborts with. */
  errors: Flow;
  /** The flow of `this` in the instance methods of a class. */
  selfOf(info: ClassInfo): Flow;
  /** What can be told of a value by the look of it. */
  sourceOf(source: ValueSource): Flow;
  /** Whether a `try` may be sent more than once. */
  repeatsTries: boolean;
  hasLoops: boolean;
}

/** Where a function is analysed alone, only the sources of such a variable tell what it holds. */
export function isSharedWithUnseenMethods(variable: Variable, { alone }: Targets): boolean {
  return alone !== undefined && variable.isUsedByMethods && (variable.kind !== "core" || variable.isReassigned);
}

export function flowOfVariable(variable: Variable, { variables, targets, sourceOf }: Findings): Flow {
  let flow = variables.get(variable);
  if (flow !== undefined) return flow;
  flow = new Flow();
  variables.set(variable, flow);
  if (variable.kind === "evaluated" || variable.isOpenToEvaluation) {
    targets.solver.add(flow, ANY);
    targets.solver.escape(flow);
  } else if (isSharedWithUnseenMethods(variable, targets)) {
    for (const source of variable.sources) targets.solver.connect(sourceOf(source), flow);
    if (variable.isUsedEarly) targets.solver.add(flow, NULL);
    targets.solver.escape(flow);
  } else if (variable.kind === "core") targets.solver.add(flow, LIBRARY);
  else if (variable.kind === "static field" || variable.isUsedEarly) targets.solver.add(flow, NULL);
  return flow;
}
