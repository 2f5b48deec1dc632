// Whether the code that a program evaluates may import. If not, its bundle needs no built-in module and no `js` for it.
import type { Facts } from "../analyze/facts.js";
import { mayEvaluateCode } from "../analyze/reflection.js";
import type { ModuleSymbols } from "../analyze/symbols.js";
import { BOOL, isOnly, NULL, NUM } from "../analyze/value-types.js";
import type { EsProgram } from "../program/es-program.js";
import type * as ast from "../syntax/ast.js";

/** With one of these, code imports, binds to JavaScript, or evaluates more code. */
const REACHING_OUT = /import|foreign|eval|compile/;

/** No such word can be made with the text of a number, a Bool or null. */
function isSelfContained(source: ast.Expression, facts: Facts): boolean {
  if (source.type === "Literal") return !REACHING_OUT.test(`${source.value}`);
  if (source.type !== "Interpolation" || REACHING_OUT.test(source.strings.join(" "))) return false;
  return source.expressions.every((part) => isOnly(facts.typesOf(part), NUM | BOOL | NULL));
}

export function mayEvaluateImports(program: EsProgram): boolean {
  return program.units.some((unit) => {
    const { root, functions } = unit.symbols as ModuleSymbols;
    const sends = [root, ...functions.values()].flatMap(({ sites }) => sites.filter(mayEvaluateCode)) as ast.Send[];
    return sends.some((send) => !isSelfContained(send.arguments[0] as ast.Expression, program.factsFor(unit)));
  });
}
