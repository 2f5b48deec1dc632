import type * as ast from "../../syntax/ast.js";
import type { LibraryIndex } from "../library-index.js";
import type { ClassInfo, Site, Variable } from "../symbols.js";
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
  /** Whether a `try` may be sent more than once. */
  repeatsTries: boolean;
  hasLoops: boolean;
}

export function flowOfVariable(variable: Variable, { variables, targets }: Findings): Flow {
  let flow = variables.get(variable);
  if (flow !== undefined) return flow;
  flow = new Flow();
  variables.set(variable, flow);
  if (variable.kind === "evaluated" || variable.isOpenToEvaluation) {
    targets.solver.add(flow, ANY);
    targets.solver.escape(flow);
  } else if (variable.kind === "core") targets.solver.add(flow, LIBRARY);
  else if (variable.kind === "static field" || variable.isUsedEarly) targets.solver.add(flow, NULL);
  return flow;
}
