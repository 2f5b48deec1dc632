// Constructors, the two sides of a class, and its fields.

import type { KnownClass } from "../../knowledge/classes.js";
import type { Method } from "../../syntax/ast.js";
import type { Advice } from "../advice.js";
import { didYouMean } from "../wording.js";
import { type FailedSend, headOf, parseSignature } from "./failed-send.js";

const FOREIGN_CONSTRUCTORS = ["new", "constructor", "init", "initialize", "initialise"];

/** A class with parameters, given them: `Stack[]` if all have defaults. */
export function withArguments({ name, statics }: KnownClass): string {
  return statics.own.has("[]")
    ? `${name}[]`
    : `${name}[${parseSignature([...statics.own.keys()][0] ?? "")
        .indexes.map(() => "Num")
        .join(", ")}]`;
}

export function bareClassRule(known: KnownClass): string {
  const example = withArguments(known);
  const hasDefaults = example.endsWith("[]");
  const ways = hasDefaults ? `, or leave the brackets empty for the defaults` : "";
  return `${known.name} has parameters, so its bare name is not yet a class. Give it arguments, as in ${hasDefaults ? `${known.name}[Num]` : example}${ways}.`;
}

export function bareSuperclassAdvice({ name, bareSuperclass }: KnownClass): Advice | undefined {
  return (
    bareSuperclass && {
      says: bareClassRule(bareSuperclass),
      write: `class ${name} is ${withArguments(bareSuperclass)}`,
    }
  );
}

function bareClass(send: FailedSend): Advice | undefined {
  const owner = send.receiver?.owner;
  if (send.target === "super" && send.home) return bareSuperclassAdvice(send.home.owner);
  if (owner?.builds === undefined) return undefined;
  if (send.signature.kind !== "subscript")
    return send.mend(bareClassRule(owner), send.spelt(withArguments(owner)), false);
  const names = [...owner.statics.own.values()].at(-1)?.node?.parameters.map(({ name }) => name) ?? [];
  return {
    says: `${owner.name} is declared as ${owner.name}[${names.join(", ")}]. Give one argument for each parameter.`,
  };
}

function parametersFor({ values, signature }: FailedSend): string {
  const nameOf = (value: string, index: number): string =>
    signature.parameters[index]
      ? `${signature.parameters[index]}:`
      : /^[a-z]\w*$/.test(value) && !/^(true|false|null|this)$/.test(value)
        ? value
        : "abcdefghijklmnop".charAt(index);
  return values.map(nameOf).join(", ");
}

function missingConstructor(send: FailedSend): Advice | undefined {
  const { receiver, name, signature } = send;
  if (!receiver?.isStatic || receiver.owner.declared === undefined || signature.kind === "setter") return undefined;
  const { owner } = receiver;
  const inherited = owner.ancestors.find((parent) =>
    parent.constructors.some((text) => parseSignature(text).name === name),
  );
  if ((name !== "new" && !inherited) || receiver.signatures.some((text) => parseSignature(text).name === name))
    return undefined;

  const methods = [...owner.instances.own.values()].flatMap(({ node }): Method[] => (node ? [node] : []));
  const meant = methods.find(
    ({ signature: own }) => own.kind === "method" && [...FOREIGN_CONSTRUCTORS, owner.name].includes(own.name),
  );
  if (meant !== undefined) {
    const says = `'${meant.signature.name}' is an ordinary method of ${owner.name}. A constructor starts with 'construct'.`;
    return { says, write: `construct ${headOf(meant).replace(/^\w+/, "new")} { … }` };
  }
  if (inherited?.declared) {
    const model = inherited.statics.own.get(signature.text)?.node;
    const list = model ? headOf(model).slice(name.length + 1, -1) : parametersFor(send);
    const says = `Constructors are not inherited, so ${owner.name} needs its own, which can call that of ${inherited.name}.`;
    return { says, write: `construct ${name}(${list}) { super(${list.replace(/(\w+):/g, "$1: $1")}) }` };
  }
  if (owner.constructors.length > 0)
    return { says: `${owner.name} has no constructor named 'new'. ${didYouMean(owner.constructors)}` };
  const says = `${owner.name} has no constructor, and Wren gives a class none by default. Add one to its body.`;
  return { says, write: `construct new(${parametersFor(send)}) {}` };
}

function missingSuperConstructor({ signature, receiver, name }: FailedSend): Advice | undefined {
  if (signature.kind !== "initializer" || receiver === undefined) return undefined;
  const heads = receiver.lineage
    .flatMap(({ own }) => [...own.values()])
    .flatMap(({ node }) => (node?.signature.kind === "initializer" ? [headOf(node)] : []));
  if (heads.length === 0)
    return {
      says: `${receiver.name} has no constructor for 'super' to call. Remove the call, or add 'construct ${name}'.`,
    };
  const says = `'super(…)' calls the superclass's constructor of the same name, '${name}', with as many arguments.`;
  return { says: `${says} ${receiver.name} has: construct ${heads.join(", construct ")}.` };
}

export function otherSide(send: FailedSend): Advice | undefined {
  const { receiver, signature, home, name } = send;
  if (receiver === undefined || !/^\w/.test(name)) return undefined;
  const { owner } = receiver;
  const holder = [owner, ...owner.ancestors].find(({ statics }) => statics.own.has(signature.text));
  if (holder !== undefined) {
    if (send.target === "super" && holder.constructors.includes(signature.text)) {
      return {
        says: "A constructor calls the superclass's constructor of the same name with just 'super'.",
        write: `super(${send.values.join(", ")})`,
      };
    }
    const kind = holder.constructors.includes(signature.text) ? "a constructor" : "a static method";
    const says = receiver.isStatic
      ? `Static methods are not inherited: '${signature.text}' is ${kind} of ${holder.name} alone.`
      : `'${signature.text}' is ${kind}, so it is sent to the class and not to an instance.`;
    return send.mend(says, send.spelt(holder.name));
  }
  if (!receiver.isStatic || owner.instances.find(signature.text) === undefined) return undefined;
  if (send.target === "this" && home?.method.isStatic) {
    const says = `'${signature.text}' is an instance method, and in a static method 'this' is the class.`;
    return { says: `${says} Send it to an instance, or declare it 'static'.` };
  }
  const [made] = owner.constructors;
  if (made === undefined && owner.declared === undefined) return undefined;
  const says = `'${signature.text}' is an instance method. Send it to an instance${owner.declared ? ", or declare it 'static'" : ""}.`;
  return made ? send.mend(says, send.spelt(`${owner.name}.${made.replace(/\(.+\)/, "(…)")}`), false) : { says };
}

export function privateField(send: FailedSend): Advice | undefined {
  const { name, signature, knowledge } = send;
  const { receiver = knowledge.classes.find((known) => knowledge.fieldsOf(known).has(`_${name}`))?.instances } = send;
  if (receiver?.owner.declared === undefined || !/^\w/.test(name)) return undefined;
  const field = `${receiver.isStatic ? "__" : "_"}${name}`;
  const prefix = receiver.isStatic ? "static " : "";
  const holder = receiver.lineage.find(({ owner }) => knowledge.fieldsOf(owner).has(field))?.owner;
  if (signature.kind === "setter" && send.values.length === 1) {
    const hasGetter = receiver.find(name) !== undefined;
    if (!holder && !hasGetter && receiver.signatures.some((text) => /^\w+=\(/.test(text))) return undefined;
    const says = holder || hasGetter ? "Fields are private" : "An object cannot gain a property from outside";
    const write = `${prefix}${name}=(value) { ${field} = value }`;
    return { says: `${says}, so ${(holder ?? receiver.owner).name} needs a setter for this.`, write };
  }
  if (holder === undefined || receiver.signatures.some((text) => text === name || text.startsWith(`${name}(`)))
    return undefined;
  return {
    says: `Fields are private, so ${holder.name} needs a getter for '${field}'.`,
    write: `${prefix}${name} { ${field} }`,
  };
}

export const CONSTRUCTOR_RULES = [bareClass, missingConstructor, missingSuperConstructor];
