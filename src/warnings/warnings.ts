import { withAdvice } from "../advice/advice.js";
import { Facts } from "../advice/facts/facts.js";
import type { KnownProgram } from "../advice/facts/known-program.js";
import { type Site, selectorOf, sitesOf } from "../advice/facts/sites.js";
import { superLoop } from "../advice/sends/super-loops.js";
import { type Diagnostic, Reporter } from "../diagnostics/diagnostic.js";
import { checkClass } from "./classes.js";
import { expectsFailure, isDependency } from "./intent.js";
import { MissingMethods } from "./missing-methods.js";
import { checkOperands } from "./operands.js";
import { withoutSilenced } from "./silencing.js";
import { type Warning, warnings } from "./warning.js";

/** Of one module. Advice costs more than the warning, and nobody reads so far. */
const MAX_ADVISED = 100;

function checkSuperLoop(site: Site, facts: Facts): Warning | undefined {
  const advice = superLoop(site, facts);
  return advice && { ...warnings.superLoop(site.fn.traceName), span: selectorOf(site), advise: () => advice };
}

/** In source order, module by module. */
export function findWarnings(program: KnownProgram): Diagnostic[] {
  const facts = new Facts(program);
  const missingMethods = new MissingMethods(facts);
  const modules = [...program.modules.values()].filter((module) => !isDependency(module, program));
  return modules.flatMap((module) => {
    const ofSends = sitesOf(module).flatMap((site) => {
      const warning = missingMethods.check(site) ?? checkOperands(site, facts) ?? checkSuperLoop(site, facts);
      return warning === undefined || expectsFailure(site) ? [] : [warning];
    });
    const found = [...ofSends, ...facts.classesOf(module).flatMap((known) => checkClass(known, module, facts))];
    // Desugaring copies some expressions.
    const distinct = new Map(found.map((warning) => [`${warning.span.start} ${warning.code}`, warning]));
    const reporter = new Reporter(module.source);
    const diagnostics = [...distinct.values()]
      .sort((left, right) => left.span.start - right.span.start)
      .map(({ span, advise, ...message }, index) =>
        withAdvice(
          reporter.describe("warning", span, message, { foundAt: span.start }),
          index < MAX_ADVISED ? advise() : undefined,
        ),
      );
    return withoutSilenced(diagnostics, module.source);
  });
}
