// What each signature may be sent to, so that a `*` on strings does not bring in the `*` of lists.
import { signaturesSentBy } from "../analyze/sites.js";
import type { ModuleSymbols } from "../analyze/symbols.js";
import { ANY, type Types } from "../analyze/value-types.js";
import type { EsProgram } from "../program/es-program.js";
import type { Expression } from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import { CORE_CLASS, type Mention } from "./parts.js";

export function receiversOf(program: EsProgram): Map<Mention, Types> {
  const receivers = new Map<string, Types>();
  const names = new Map<string, string>();
  for (const unit of program.units) {
    const facts = program.factsFor(unit);
    const symbols = unit.symbols as ModuleSymbols;
    const { root, functions, sent } = symbols;
    const typesOf = (receiver: Expression): Types =>
      symbols.coreClassOf(receiver) ? CORE_CLASS : facts.typesOf(receiver);
    // The compiler sends some private methods of its own accord.
    for (const [text, signature] of sent) if (!signature.name.endsWith("_")) names.set(text, mangle(signature));
    for (const fn of [root, ...functions.values()]) {
      for (const site of fn.sites) {
        const known = site.type === "Send" ? typesOf(site.receiver) : ANY;
        const types = fn === root || facts.mayRun(fn) ? known : 0;
        for (const text of signaturesSentBy(site)) receivers.set(text, (receivers.get(text) ?? 0) | types);
      }
    }
  }
  return new Map([...names].map(([text, name]) => [`.${name}`, receivers.get(text) ?? ANY]));
}
