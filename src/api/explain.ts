// Gives a WrenError what the command line would print with it.
import { importError } from "../../runtime/program/imports.js";
import type { WrenError } from "../../runtime/program/wren-error.js";
import type { Failure } from "../../runtime/trace/failure.js";
import type { ModuleGraph } from "../program/graph.js";
import type { Unit } from "../program/unit.js";
import { type Advisor, advisorAtHand } from "./advice/supply.js";

/** Advice takes milliseconds, so it is worked out when it is first read. Until it has loaded, `plain` stands in. */
function defineAdvice<Value>(
  error: WrenError,
  name: string,
  plain: () => Value,
  advise: (advisor: Advisor) => Value,
): void {
  const set = (value: Value): void => void Object.defineProperty(error, name, { value, writable: true });
  const get = (): Value => {
    const advisor = advisorAtHand();
    if (advisor === undefined) return plain();
    const value = advise(advisor);
    set(value);
    return value;
  };
  Object.defineProperty(error, name, { get, set, enumerable: true, configurable: true });
}

export class Explainer {
  /** The last import that did not compile. */
  private broken: { unit: Unit; graph: ModuleGraph } | undefined;

  noteBrokenImport(unit: Unit, graph: ModuleGraph): void {
    this.broken = { unit, graph };
  }

  /** `graphOf` gives the sources around the abort. */
  explain(error: WrenError, failure: Failure, graphOf: () => ModuleGraph): void {
    // For an object, the hint would be its `toString`, and the host has the object itself.
    if (typeof failure.value !== "string") return;
    const { unit, graph } = this.broken ?? {};
    if (unit && graph && failure.value === importError(unit.source.module, "compile")) {
      defineAdvice(
        error,
        "diagnostics",
        () => unit.reporter.diagnostics,
        ({ errorsOf }) => errorsOf(unit, graph),
      );
    } else {
      defineAdvice(
        error,
        "hint",
        () => failure.hint,
        ({ adviseOnAbort, knownProgramOf }) => adviseOnAbort(failure, knownProgramOf(graphOf())),
      );
    }
  }
}
