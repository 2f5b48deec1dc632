// A send to null is not the mistake. The mistake is where the null came from.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import type { KnownClass } from "../../knowledge/classes.js";
import type { Knowledge } from "../../knowledge/knowledge.js";
import type { KnownModule } from "../../knowledge/known-program.js";
import { codeOf, isSend } from "../../knowledge/sites.js";
import type { Expression, Field, Send, StaticField } from "../../syntax/ast.js";
import type { Advice } from "../advice.js";
import { abridged, didYouMean } from "../wording.js";
import type { FailedSend } from "./failed-send.js";
import { hiddenVariable } from "./implicit-this.js";
import { PLACEHOLDER_RULE } from "./pipes.js";

const MAX_STEPS = 4;

/** Why a field that its class never assigns may have been expected to have a value. */
export function unassignedField(knowledge: Knowledge, owner: KnownClass, name: string): Advice {
  if (name === "_")
    return { says: `${PLACEHOLDER_RULE} A block can use the value anywhere.`, write: "… |> {|value| … }" };
  const isAssigned = (known: KnownClass, field: string): boolean =>
    !!knowledge.fieldsOf(known).get(field)?.values.length;
  const relative = [...owner.ancestors, ...owner.descendants].find((known) => isAssigned(known, name));
  if (relative !== undefined) {
    const getter = name.replace(/^_+/, "");
    const says = `Fields are private to one class, so this is not the '${name}' of ${relative.name}.`;
    const isStatic = name.startsWith("__");
    const use = isStatic ? `${relative.name}.${getter}` : getter;
    if ((isStatic ? relative.statics : relative.instances).find(getter))
      return { says: `${says} Use its getter.`, write: use };
    return {
      says: `${says} Give ${relative.name} a getter, and use '${use}' here.`,
      write: `${isStatic ? "static " : ""}${getter} { ${name} }`,
    };
  }
  const [nearest] = nearSpellings(
    name,
    [...knowledge.fieldsOf(owner).keys()].filter((field) => isAssigned(owner, field)),
  );
  if (nearest !== undefined) return { says: didYouMean([nearest]) };
  return { says: `Give '${name}' a value first, in ${name.startsWith("__") ? "a static method" : "the constructor"}.` };
}

function nullField(
  knowledge: Knowledge,
  { name, start }: Field | StaticField,
  module: KnownModule,
): Advice | undefined {
  const owner = knowledge.homeAt(module, start)?.owner;
  if (owner === undefined) return undefined;
  if (!knowledge.fieldsOf(owner).get(name)?.values.length) {
    const { says, write } = unassignedField(knowledge, owner, name);
    return { says: `${owner.name} never assigns '${name}', so it is null. ${says}`, write };
  }
  const forgetful = owner.descendants.find(({ instances, declared }) =>
    [...instances.own.values()].some(
      ({ node }) =>
        node?.signature.kind === "initializer" &&
        !declared?.module.symbols?.functionOf(node).sites.some(({ type }) => type === "SuperSend"),
    ),
  );
  const says = `'${name}' is null here. A field is null until it is assigned`;
  if (name.startsWith("__")) return { says: `${says}: call a static method that sets it, after the class.` };
  if (forgetful === undefined) return { says: `${says}, which is best done in the constructor.` };
  return {
    says: `${says}, and the constructor of ${forgetful.name} runs that of ${owner.name} only if it calls 'super(…)'.`,
  };
}

const NO_RETURN =
  "A body of several lines gives null unless it has a 'return'. Only a body on one line gives its value.";

function nullResult(knowledge: Knowledge, node: Send, module: KnownModule, steps: number): Advice | undefined {
  // In a subclass of a JavaScript class, a send that nothing answers gives null.
  const hidden = node.isBare ? module.symbols?.moduleVariables.get(node.signature.text) : undefined;
  const [receiver] = knowledge.inference.receiversOf(node.receiver) ?? [];
  const code = abridged(codeOf(module, node));
  if (node.signature.kind === "subscript" && receiver?.name === "Map") {
    return {
      says: `${code} is null. A map gives null for a key that it lacks: test with 'containsKey', or add a default with '||'.`,
    };
  }
  const member = receiver?.find(node.signature.text);
  if (hidden !== undefined && member === undefined) return { says: hiddenVariable(hidden.name, hidden) };
  if (member?.owner.name === "Num" && node.signature.name === "fromString")
    return { says: `${code} is null, since its text is not a number.` };
  if (member?.result === "Null")
    return {
      says: `'${node.signature.name}' always gives null.${node.signature.name === "each" ? " To keep the results, use 'map'." : ""}`,
    };

  const source = node.receiver.type === "Name" ? module.symbols?.variables.get(node.receiver)?.sources[0] : undefined;
  const block =
    node.signature.name === "call" && typeof source === "object" && source.type === "Send"
      ? module.symbols?.literalBlockOf(source, "Fn")
      : undefined;
  const { body } = block ?? member?.node ?? {};
  const home = block ? module : member?.owner.declared?.module;
  if (body === undefined || home === undefined) return undefined;
  if (!Array.isArray(body)) return whyNull(knowledge, body, home, steps + 1);
  const last = body.at(-1);
  if (last === undefined || last.type === "Return") return undefined;
  const previous = body.at(-2);
  if (previous?.type === "Return" && previous.value === undefined) {
    const says = `${code} is null. A 'return' that ends its line gives null, so the value must start on the same line.`;
    return { says, write: `return ${abridged(codeOf(home, last))}` };
  }
  if (last.type !== "ExpressionStatement") return { says: `${code} is null. ${NO_RETURN}` };
  return {
    says: `${code} is null. ${NO_RETURN} Its last line may need one.`,
    write: `return ${abridged(codeOf(home, last))}`,
  };
}

export function whyNull(knowledge: Knowledge, node: Expression, module: KnownModule, steps = 0): Advice | undefined {
  if (steps > MAX_STEPS) return undefined;
  if (node.type === "Field" || node.type === "StaticField") return nullField(knowledge, node, module);
  if (node.type === "Send") return nullResult(knowledge, node, module, steps);
  const variable = node.type === "Name" ? module.symbols?.variables.get(node) : undefined;
  const [source] = variable?.sources ?? [];
  if (variable === undefined || source === undefined) return undefined;
  if (source === "null")
    return { says: `'${variable.name}' is declared with no value, so it is null until it is assigned.` };
  if (source === "unknown" || source.type === "For") return undefined;
  if (variable.kind === "module" && source.start > node.start && (variable.isUsedEarly || source.type === "Class")) {
    const line = module.source.lineOf(source.start);
    return {
      says: `'${variable.name}' is null until its declaration, on line ${line}, has run. Move that before the code that uses it.`,
    };
  }
  return source.type === "Class" || variable.sources.length > 1
    ? undefined
    : whyNull(knowledge, source, module, steps + 1);
}

export function nullReceiver({ coreClass, site, knowledge, target }: FailedSend): Advice | undefined {
  if (coreClass !== "Null" || !isSend(site) || site.node.receiver.type === "Literal") return undefined;
  return whyNull(knowledge, site.node.receiver, site.module) ?? { says: `${abridged(target)} is null here.` };
}
