import { withAdvice } from "../advice/advice.js";
import { superLoop } from "../advice/sends/super-loops.js";
import { type Diagnostic, Reporter } from "../diagnostics/diagnostic.js";
import { Knowledge } from "../knowledge/knowledge.js";
import type { KnownProgram } from "../knowledge/known-program.js";
import { type Site, selectorOf, sitesOf } from "../knowledge/sites.js";
import { checkClass } from "./classes.js";
import { expectsFailure, isDependency } from "./intent.js";
import { MissingMethods } from "./missing-methods.js";
import { checkOperands } from "./operands.js";
import { withoutSilenced } from "./silencing.js";
import { type Warning, warnings } from "./warning.js";
import { WrongArguments } from "./wrong-arguments.js";

/** Of one module. Advice costs more than the warning, and nobody reads so far. */
const MAX_ADVISED = 100;

function checkSuperLoop(site: Site, knowledge: Knowledge): Warning | undefined {
  const advice = superLoop(site, knowledge);
  return advice && { ...warnings.superLoop(site.fn.traceName), span: selectorOf(site), advise: () => advice };
}

/** In source order, module by module. */
export function findWarnings(program: KnownProgram): Diagnostic[] {
  const knowledge = new Knowledge(program);
  const missingMethods = new MissingMethods(knowledge);
  const modules = [...program.modules.values()].filter((module) => !isDependency(module, program));
  const wrongArguments = new WrongArguments(knowledge);
  const calls = modules
    .flatMap(sitesOf)
    .flatMap((caller) => wrongArguments.of(caller).map((wrong) => ({ caller, wrong })));
  return modules.flatMap((module) => {
    const ofArguments = calls
      .filter(({ caller, wrong }) => wrong.site.module === module && !expectsFailure(caller))
      .map(({ caller, wrong }) => missingMethods.checkArgument(wrong, caller));
    const ofSends = sitesOf(module).flatMap((site) => {
      const warning = missingMethods.check(site) ?? checkOperands(site, knowledge) ?? checkSuperLoop(site, knowledge);
      return warning === undefined || expectsFailure(site) ? [] : [warning];
    });
    const isNew = ({ span }: Warning): boolean => !ofSends.some((other) => other.span.start === span.start);
    const found = [
      ...ofSends,
      ...ofArguments.filter(isNew),
      ...knowledge.classesOf(module).flatMap((known) => checkClass(known, knowledge)),
    ];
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
