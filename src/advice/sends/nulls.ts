// A send to null is not the mistake. The mistake is where the null came from.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import type { KnownClass } from "../../knowledge/classes.js";
import type { Knowledge } from "../../knowledge/knowledge.js";
import type { KnownModule } from "../../knowledge/known-program.js";
import { codeOf } from "../../knowledge/sites.js";
import type { Expression, Send } from "../../syntax/ast.js";
import type { Advice } from "../advice.js";
import { abridged, didYouMean } from "../wording.js";
import type { FailedSend } from "./failed-send.js";
import { hiddenVariable } from "./implicit-this.js";
import { STRAY_PLACEHOLDER } from "./pipes.js";

const MAX_STEPS = 4;

/** Why a field that its class never assigns may have been expected to have a value. */
export function unassignedField(knowledge: Knowledge, owner: KnownClass, name: string): Advice {
  if (name === "_") return STRAY_PLACEHOLDER;
  const assignedIn = (known: KnownClass): string[] =>
    [...knowledge.fieldsOf(known)].flatMap(([field, { values }]) => (values.length > 0 ? field : []));
  const isStatic = name.startsWith("__");
  const relative = [...owner.ancestors, ...owner.descendants].find((known) => assignedIn(known).includes(name));
  if (relative === undefined) {
    const nearest = nearSpellings(name, assignedIn(owner)).slice(0, 1);
    const cure = `Give '${name}' a value first, in ${isStatic ? "a static method" : "the constructor"}.`;
    return { says: nearest.length > 0 ? didYouMean(nearest) : cure };
  }
  const getter = name.replace(/^_+/, "");
  const says = `Fields are private to one class, so this is not the '${name}' of ${relative.name}.`;
  const [side, use] = isStatic ? [relative.statics, `${relative.name}.${getter}`] : [relative.instances, getter];
  if (side.find(getter)) return { says: `${says} Use its getter.`, write: use };
  const write = `${isStatic ? "static " : ""}${getter} { ${name} }`;
  return { says: `${says} Give ${relative.name} a getter, and use '${use}' here.`, write };
}

function nullField(knowledge: Knowledge, owner: KnownClass, name: string): Advice {
  if (name === "_") return STRAY_PLACEHOLDER;
  if (!knowledge.fieldsOf(owner).get(name)?.values.length) {
    const { says, write } = unassignedField(knowledge, owner, name);
    return { says: `${owner.name} never assigns '${name}', so it is null. ${says}`, write };
  }
  const says = `'${name}' is null here. A field is null until it is assigned`;
  if (name.startsWith("__")) return { says: `${says}: call a static method that sets it, after the class.` };
  const forgetful = owner.descendants.find(({ declared }) =>
    declared?.info.initializers.some(({ sites }) => !sites.some(({ type }) => type === "SuperSend")),
  )?.name;
  if (forgetful === undefined) return { says: `${says}, which is best done in the constructor.` };
  return { says: `${says}, and the constructor of ${forgetful} runs that of ${owner.name} only with 'super(…)'.` };
}

const NO_RETURN =
  "A body of several lines gives null unless it has a 'return'. Only a body on one line gives its value.";

/** Why the library gives null. */
const NULL_RESULTS: Readonly<Record<string, string>> = {
  "Map [_]": "A map gives null for a key that it lacks: test with 'containsKey', or add a default with '||'.",
  "Num fromString(_)": "Its text is not a number.",
  "Sequence each(_)": "'each' always gives null. To keep the results, use 'map'.",
};

function nullResult(knowledge: Knowledge, node: Send, module: KnownModule, steps: number): Advice | undefined {
  const { text, name } = node.signature;
  const member = knowledge.inference.receiversOf(node.receiver)?.[0]?.find(text);
  // In a subclass of a JavaScript class, a send that nothing answers gives null.
  const hidden = node.isBare && !member && module.symbols?.moduleVariables.get(text);
  if (hidden) return { says: hiddenVariable(text, hidden) };
  const fact = `${abridged(codeOf(module, node))} is null.`;
  const reason = NULL_RESULTS[`${member?.owner.name} ${text}`];
  if (reason || member?.result === "Null") return { says: `${fact} ${reason ?? `'${name}' always gives null.`}` };

  const callee = knowledge.inference.calleeOf(node);
  const { body } = callee?.block ?? callee?.method ?? {};
  if (callee === undefined || body === undefined) return undefined;
  const home = knowledge.moduleOf(callee);
  if (!Array.isArray(body)) return whyNull(knowledge, body, home, steps + 1);
  const [previous, last] = [body.at(-2), body.at(-1)];
  if (last === undefined || last.type === "Return") return undefined;
  const write = `return ${abridged(codeOf(home, last))}`;
  if (previous?.type === "Return" && previous.value === undefined)
    return { says: `${fact} A 'return' that ends its line gives null, so the value must start on that line.`, write };
  const says = `${fact} ${NO_RETURN}`;
  return last.type === "ExpressionStatement" ? { says: `${says} Its last line may need one.`, write } : { says };
}

export function whyNull(knowledge: Knowledge, node: Expression, module: KnownModule, steps = 0): Advice | undefined {
  if (steps > MAX_STEPS) return undefined;
  const owner = knowledge.homeAt(module, node.start)?.owner;
  if (node.type === "Field" || node.type === "StaticField") return owner && nullField(knowledge, owner, node.name);
  if (node.type === "Send") return nullResult(knowledge, node, module, steps);
  const variable = node.type === "Name" ? module.symbols?.variables.get(node) : undefined;
  const [source = "unknown", other] = variable?.sources ?? [];
  if (variable === undefined || source === "unknown") return undefined;
  const { name, kind, isUsedEarly } = variable;
  if (source === "null") return { says: `'${name}' is declared with no value, so it is null until it is assigned.` };
  if (kind === "module" && source.start > node.start && (isUsedEarly || source.type === "Class")) {
    const line = module.source.lineOf(source.start);
    return { says: `'${name}' is null until its declaration, on line ${line}, has run. Move that further up.` };
  }
  if (source.type === "Class" || source.type === "For" || other) return undefined;
  return whyNull(knowledge, source, module, steps + 1);
}

export function nullReceiver(send: FailedSend): Advice | undefined {
  const { coreClass, site, knowledge, targetNode } = send;
  if (coreClass !== "Null" || !site || !targetNode || targetNode.type === "Literal") return undefined;
  return whyNull(knowledge, targetNode, site.module) ?? send.show("$0 is null here.");
}
