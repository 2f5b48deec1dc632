import { sealedClassAdvice } from "../advice/aborts/classes.js";
import type { KnownClass } from "../advice/facts/classes.js";
import type { Facts } from "../advice/facts/facts.js";
import type { KnownModule } from "../advice/facts/known-program.js";
import { LIBRARY } from "../advice/facts/library.js";
import { bareSuperclassAdvice } from "../advice/sends/classes.js";
import { unassignedField } from "../advice/sends/nulls.js";
import { type Warning, warnings } from "./warning.js";

function checkFields(known: KnownClass, facts: Facts): Warning[] {
  return [...facts.fieldsOf(known)].flatMap(([name, { reads, values }]): Warning[] => {
    const [span] = reads;
    if (span === undefined || values.length > 0) return [];
    return [{ ...warnings.unassignedField(known.name, name), span, advise: () => unassignedField(facts, known, name) }];
  });
}

function checkSuperclass(known: KnownClass, module: KnownModule, facts: Facts): Warning[] {
  const { name, declared } = known;
  const span = declared?.info.node.superclass;
  const parent = span && facts.inference.soleReceiverOf(span, module);
  if (span === undefined || !parent?.isStatic) return [];
  const { owner } = parent;
  if (owner.builds)
    return [{ ...warnings.bareClass(owner.name, name), span, advise: () => bareSuperclassAdvice(known) }];
  if (owner.declared || LIBRARY[owner.name]?.isOpen) return [];
  return [{ ...warnings.sealedClass(name, owner.name), span, advise: () => sealedClassAdvice(name, owner.name) }];
}

export function checkClass(known: KnownClass, module: KnownModule, facts: Facts): Warning[] {
  return [...checkSuperclass(known, module, facts), ...checkFields(known, facts)];
}
