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
    return [{ code: "unassigned-field", span, message, advise: () => unassignedField(facts, known, name) }];
  });
}

function checkSuperclass(known: KnownClass, module: KnownModule, facts: Facts): Warning[] {
  const { name, declared } = known;
  const span = declared?.info.node.superclass;
  const parent = span && facts.inference.soleReceiverOf(span, module);
  if (span === undefined || !parent?.isStatic) return [];
  const { owner } = parent;
  if (owner.builds) {
    const advice = bareSuperclassAdvice(known);
    return [
      {
        code: "bare-class",
        span,
        message: `${name} inherits nothing from the bare name '${owner.name}'.`,
        advise: () => advice,
      },
    ];
  }
  if (owner.declared || LIBRARY[owner.name]?.isOpen) return [];
  const message = `Class '${name}' cannot inherit from built-in class '${owner.name}'.`;
  return [{ code: "sealed-class", span, message, advise: () => sealedClassAdvice(name, owner.name) }];
}

export function checkClass(known: KnownClass, module: KnownModule, facts: Facts): Warning[] {
  return [...checkSuperclass(known, module, facts), ...checkFields(known, facts)];
}
