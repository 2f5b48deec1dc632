import { sealedClassAdvice } from "../advice/aborts/classes.js";
import type { KnownClass } from "../advice/facts/classes.js";
import type { Facts } from "../advice/facts/facts.js";
import type { KnownModule } from "../advice/facts/known-program.js";
import { LIBRARY } from "../advice/facts/library.js";
import { bareSuperclassAdvice } from "../advice/sends/classes.js";
import { unassignedField } from "../advice/sends/nulls.js";
import type { Warning } from "./warning.js";

function checkFields(known: KnownClass, facts: Facts): Warning[] {
  return [...facts.fieldsOf(known)].flatMap(([name, { reads, values }]): Warning[] => {
    const [span] = reads;
    if (span === undefined || values.length > 0) return [];
    const message = `${known.name} reads the field '${name}' and never assigns it, so it is always null.`;
    return [{ code: "unassigned-field", span, message, advice: unassignedField(facts, known, name) }];
  });
}

function checkSuperclass(known: KnownClass, module: KnownModule, facts: Facts): Warning[] {
  const { name, declared } = known;
  const span = declared?.info.node.superclass;
  const [parent, other] = (span && facts.inference.receiversOf(span, module)) ?? [];
  if (span === undefined || !parent?.isStatic || other !== undefined) return [];
  const { owner } = parent;
  if (owner.builds) {
    const advice = bareSuperclassAdvice(known);
    return [
      { code: "bare-class", span, message: `${name} inherits nothing from the bare name '${owner.name}'.`, advice },
    ];
  }
  if (owner.declared || LIBRARY[owner.name]?.isOpen) return [];
  const message = `Class '${name}' cannot inherit from built-in class '${owner.name}'.`;
  return [{ code: "sealed-class", span, message, advice: sealedClassAdvice(name, owner.name) }];
}

export function checkClass(known: KnownClass, module: KnownModule, facts: Facts): Warning[] {
  return [...checkSuperclass(known, module, facts), ...checkFields(known, facts)];
}
