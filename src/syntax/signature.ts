export type SignatureKind =
  "getter" | "method" | "setter" | "initializer" | "subscript" | "subscript setter" | "subscript call";

/** One entry for each parameter: its label, or "" if it is positional. */
export type Labels = readonly string[];

/** What a send and a method must agree on. An operator is a method or a getter whose name is its symbol. */
export interface Signature {
  readonly kind: SignatureKind;
  /** Empty for a subscript. */
  readonly name: string;
  /** The parameters in square brackets. */
  readonly indexes: Labels;
  /** The parameters in parentheses. */
  readonly parameters: Labels;
  /** As messages spell it: `move(_,to:)`. Equal signatures have equal text. */
  readonly text: string;
}

const NONE: Labels = [];

export function hasLabel(labels: Labels): boolean {
  for (let index = 0; index < labels.length; index++) if (labels[index] !== "") return true;
  return false;
}

function spell(labels: Labels): string {
  let text = "";
  for (const label of labels) text += (text === "" ? "" : ",") + (label === "" ? "_" : `${label}:`);
  return text;
}

function textOf(kind: SignatureKind, name: string, parameters: Labels, indexes: Labels): string {
  switch (kind) {
    case "getter":
      return name;
    case "method":
      return `${name}(${spell(parameters)})`;
    case "setter":
      return `${name}=(${spell(parameters)})`;
    case "initializer":
      return `init ${name}(${spell(parameters)})`;
    case "subscript":
      return `[${spell(indexes)}]`;
    case "subscript setter":
      return `[${spell(indexes)}]=(${spell(parameters)})`;
    case "subscript call":
      return `[${spell(indexes)}](${spell(parameters)})`;
  }
}

export function signature(kind: SignatureKind, name: string, parameters: Labels = [], indexes: Labels = []): Signature {
  return { kind, name, indexes, parameters, text: textOf(kind, name, parameters, indexes) };
}

/** Gives one object for all the sends of a signature with no labels, whose text is then built and hashed once. */
export class SharedSignatures {
  private readonly byName = new Map<string, Signature[]>();

  get(kind: SignatureKind, name: string, parameters: Labels = NONE, indexes: Labels = NONE): Signature {
    if ((parameters !== NONE && hasLabel(parameters)) || (indexes !== NONE && hasLabel(indexes)))
      return signature(kind, name, parameters, indexes);
    const alike = this.byName.get(name) ?? (this.byName.set(name, []).get(name) as Signature[]);
    for (let index = 0; index < alike.length; index++) {
      const known = alike[index] as Signature;
      const hasCounts = known.parameters.length === parameters.length && known.indexes.length === indexes.length;
      if (known.kind === kind && hasCounts) return known;
    }
    return alike[alike.push(signature(kind, name, parameters, indexes)) - 1] as Signature;
  }
}

export function positional(count: number): Labels {
  return new Array<string>(count).fill("");
}

/** The signature of a plain method. */
export function methodSignature(name: string, arity: number): Signature {
  return signature("method", name, positional(arity));
}

/** The static method that a constructor's initializer comes with. */
export function constructorOf(initializer: Signature): Signature {
  return signature("method", initializer.name, initializer.parameters);
}

export function isOperator({ name }: Signature): boolean {
  return name === "is" || /^[^\w]/.test(name);
}
