import { bareSuperclassAdvice, sealedClassAdvice } from "../advice/sends/classes.js";
import { unassignedField } from "../advice/sends/nulls.js";
import type { KnownClass } from "../knowledge/classes.js";
import type { Knowledge } from "../knowledge/knowledge.js";
import { LIBRARY } from "../knowledge/library.js";
import { type Warning, warnings } from "./warning.js";

function checkFields(known: KnownClass, knowledge: Knowledge): Warning[] {
  return [...knowledge.fieldsOf(known)].flatMap(([name, { reads, values }]): Warning[] => {
    const [span] = reads;
    if (span === undefined || values.length > 0) return [];
    return [
      { ...warnings.unassignedField(known.name, name), span, advise: () => unassignedField(knowledge, known, name) },
    ];
  });
}

function checkSuperclass(known: KnownClass, knowledge: Knowledge): Warning[] {
  const { name, declared } = known;
  const span = declared?.info.node.superclass;
  const parent = span && knowledge.inference.soleReceiverOf(span);
  if (span === undefined || !parent?.isStatic) return [];
  const { owner } = parent;
  if (owner.builds)
    return [{ ...warnings.bareClass(owner.name, name), span, advise: () => bareSuperclassAdvice(known) }];
  if (owner.declared || LIBRARY[owner.name]?.isOpen) return [];
  return [{ ...warnings.sealedClass(name, owner.name), span, advise: () => sealedClassAdvice(name, owner.name) }];
}

export function checkClass(known: KnownClass, knowledge: Knowledge): Warning[] {
  return [...checkSuperclass(known, knowledge), ...checkFields(known, knowledge)];
}
