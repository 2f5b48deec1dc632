// Constructors, the two sides of a class, and its fields.
import type { KnownClass } from "../../knowledge/classes.js";
import type { Method } from "../../syntax/ast.js";
import type { Advice } from "../advice.js";
import { didYouMean, uncapitalised } from "../wording.js";
import { type FailedSend, parseSignature } from "./failed-send.js";

const FOREIGN_CONSTRUCTORS = ["new", "constructor", "init", "initialize", "initialise"];

const parametersOf = ({ parameters }: Method): string =>
  parameters.map(({ label, name }) => (label ? `${label}:` : name)).join(", ");

/** A class with parameters, given them: `Stack[]` if all have defaults. */
export function withArguments({ name, statics }: KnownClass): string {
  const [subscript = ""] = statics.own.has("[]") ? ["[]"] : statics.own.keys();
  return name + subscript.replace(/[^[\],]+/g, "Num").replaceAll(",", ", ");
}

export function bareClassRule(known: KnownClass): string {
  const example = withArguments(known).replace("[]", "[Num], or leave the brackets empty for the defaults");
  return `${known.name} has parameters, so its bare name is not yet a class. Give it arguments, as in ${example}.`;
}

export function bareSuperclassAdvice({ name, bareSuperclass: parent }: KnownClass): Advice | undefined {
  return parent && { says: bareClassRule(parent), write: `class ${name} is ${withArguments(parent)}` };
}

export function sealedClassAdvice(name: string, superclass: string): Advice {
  const says = `Keep the ${superclass} in a field instead, such as '_${uncapitalised(superclass)}', and pass sends on to it.`;
  if (!["List", "Map", "Range", "String"].includes(superclass)) return { says };
  return { says: `${says} For 'map' and the rest, inherit from Sequence.`, write: `class ${name} is Sequence` };
}

export function bareClass(send: FailedSend): Advice | undefined {
  const owner = send.receiver?.owner;
  if (send.target === "super" && send.home) return bareSuperclassAdvice(send.home.owner);
  if (owner?.builds === undefined) return undefined;
  if (send.name !== "") return send.mend(bareClassRule(owner), send.spelt(withArguments(owner)), false);
  const list = parametersOf([...owner.statics.own.values()].at(-1)?.node as Method);
  return { says: `${owner.name} is declared as ${owner.name}[${list}]. Give one argument for each parameter.` };
}

export function missingConstructor(send: FailedSend): Advice | undefined {
  const { receiver, name, signature, values } = send;
  const owner = receiver?.owner;
  if (!receiver?.isStatic || !owner?.declared || signature.kind === "setter" || send.namesakes.length > 0)
    return undefined;
  const parent = owner.ancestors.find(({ constructors }) =>
    constructors.some((text) => parseSignature(text).name === name),
  );
  if (name !== "new" && !parent) return undefined;
  const meant = owner.declared.info.node.methods.find(
    ({ signature: own }) => own.kind === "method" && [...FOREIGN_CONSTRUCTORS, owner.name].includes(own.name),
  );
  if (meant !== undefined) {
    const says = `'${meant.signature.name}' is an ordinary method of ${owner.name}. A constructor starts with 'construct'.`;
    return { says, write: `construct new(${parametersOf(meant)}) { … }` };
  }
  const model = parent?.statics.own.get(signature.text)?.node;
  const standIns = values.map((_, at) =>
    signature.parameters[at] ? `${signature.parameters[at]}:` : "abcdefghijklmnop"[at],
  );
  const list = model ? parametersOf(model) : standIns.join(", ");
  if (parent?.declared) {
    const says = `Constructors are not inherited, so ${owner.name} needs its own, which can call that of ${parent.name}.`;
    return { says, write: `construct ${name}(${list}) { super(${list.replace(/(\w+):/g, "$1: $1")}) }` };
  }
  if (owner.constructors.length > 0)
    return { says: `${owner.name} has no constructor named 'new'. ${didYouMean(owner.constructors)}` };
  const says = `${owner.name} has no constructor, and Wren gives a class none by default. Add one to its body.`;
  return { says, write: `construct new(${list}) {}` };
}

export function missingSuperConstructor({ signature, receiver, name }: FailedSend): Advice | undefined {
  if (signature.kind !== "initializer" || receiver === undefined) return undefined;
  const methods = receiver.lineage.flatMap(({ owner }) => owner.declared?.info.node.methods ?? []);
  const constructors = methods.filter((method) => method.signature.kind === "initializer");
  const heads = constructors.map((method) => `construct ${method.signature.name}(${parametersOf(method)})`);
  const has = heads.length > 0 ? `has: ${heads.join(", ")}.` : `has none. Remove the call, or add 'construct ${name}'.`;
  const says = `'super(…)' calls the superclass's constructor of the same name, '${name}', with as many arguments.`;
  return { says: `${says} ${receiver.name} ${has}` };
}

export function otherSide(send: FailedSend): Advice | undefined {
  const { receiver, home, name, target } = send;
  const { text } = send.signature;
  if (receiver === undefined || !/^\w/.test(name)) return undefined;
  const { owner, isStatic } = receiver;
  const holder = [owner, ...owner.ancestors].find(({ statics }) => statics.own.has(text));
  if (holder !== undefined) {
    const kind = holder.constructors.includes(text) ? "a constructor" : "a static method";
    if (target === "super" && kind === "a constructor") {
      const says = "A constructor calls the superclass's constructor of the same name with just 'super'.";
      return { says, write: `super(${send.values.join(", ")})` };
    }
    const says = isStatic
      ? `Static methods are not inherited: '${text}' is ${kind} of ${holder.name} alone.`
      : `'${text}' is ${kind}, so it is sent to the class and not to an instance.`;
    return send.mend(says, send.spelt(holder.name));
  }
  const [made] = owner.constructors;
  if (!isStatic || !owner.instances.find(text) || !(made || owner.declared)) return undefined;
  const cure = `Send it to an instance${owner.declared ? ", or declare it 'static'" : ""}.`;
  if (target === "this" && home?.method.isStatic)
    return { says: `'${text}' is an instance method, and in a static method 'this' is the class. ${cure}` };
  const write = made && send.spelt(`${owner.name}.${made.replace(/\(.+\)/, "(…)")}`);
  return { says: `'${text}' is an instance method. ${cure}`, write };
}

export function privateField(send: FailedSend): Advice | undefined {
  const { name, signature, knowledge } = send;
  const { receiver = knowledge.classes.find((known) => knowledge.fieldsOf(known).has(`_${name}`))?.instances } = send;
  if (receiver?.owner.declared === undefined || !/^\w/.test(name)) return undefined;
  const [head, field] = receiver.isStatic ? [`static ${name}`, `__${name}`] : [name, `_${name}`];
  const holder = receiver.lineage.find(({ owner }) => knowledge.fieldsOf(owner).has(field))?.owner;
  if (signature.text === `${name}=(_)`) {
    const isKnown = holder ?? receiver.find(name);
    if (!isKnown && receiver.signatures.some((text) => /^\w+=\(/.test(text))) return undefined;
    const rule = isKnown ? "Fields are private" : "An object cannot gain a property from outside";
    const says = `${rule}, so ${(holder ?? receiver.owner).name} needs a setter for this.`;
    return { says, write: `${head}=(value) { ${field} = value }` };
  }
  if (!holder || receiver.signatures.some((text) => text === name || text.startsWith(`${name}(`))) return undefined;
  return {
    says: `Fields are private, so ${holder.name} needs a getter for '${field}'.`,
    write: `${head} { ${field} }`,
  };
}
