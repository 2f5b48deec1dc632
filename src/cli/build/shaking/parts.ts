// Splits the runtime's code in a bundle into the parts that can be left out: statements and methods.
import { type AnyNode, type CallExpression, type FunctionDeclaration, parse } from "acorn";
import { constantOf, innerKeyOf, keysOf, type Mention, SENDS } from "./keys.js";
import { nameOf } from "./syntax.js";

export interface Part {
  start: number;
  end: number;
  /** It is needed once any of these is mentioned, and always if there are none. */
  keys: Mention[];
  mentions: Mention[];
  /** The parts inside it, which can only be needed if it is. */
  parts: Part[];
  /** What stands in its place if it is left out. */
  filler?: string;
  /** For a method, the variable that its class is declared as. */
  holder?: string;
  /** For a statement that only declares a constant. */
  constant?: [name: string, text: string] | undefined;
}

/** JavaScript itself calls these. */
const IMPLICIT = /^(?:constructor|toString|valueOf|toJSON|then|next|return|throw)$/;
/** The function that holds the statements of a module written in Wren. */
const MODULE_BODY = /\$body\d*$/;

class Splitter {
  private readonly bodies = new Map<string, FunctionDeclaration>();

  constructor(statements: AnyNode[]) {
    for (const node of statements) {
      if (node.type === "FunctionDeclaration" && node.id && MODULE_BODY.test(node.id.name)) {
        this.bodies.set(node.id.name, node);
      }
    }
  }

  statement(node: AnyNode): Part {
    const keys = keysOf(node);
    const body = node.type === "FunctionDeclaration" ? this.bodies.get(nameOf(node.id)) : undefined;
    if (body === undefined) return this.part(node, keys, keys[0]);
    return { ...node, keys, mentions: [], parts: body.body.body.map((inner) => this.statement(inner)) };
  }

  private part(node: AnyNode, keys: Mention[], holder?: string): Part {
    const part: Part = { start: node.start, end: node.end, keys, mentions: [], parts: [] };
    this.visit(node, part, holder);
    return part;
  }

  /** A module's body is handed its helpers, and each is needed only if its parameter is. */
  private handOver({ arguments: values }: CallExpression, { params }: FunctionDeclaration, part: Part): void {
    values.forEach((value, index) => {
      part.parts.push({ ...this.part(value, [nameOf(params[index])]), filler: "0" });
    });
  }

  /** A signature needs its stub only if the code that sends it stays. */
  private declareSends(names: AnyNode & { type: "Literal" }, part: Part): void {
    for (const { 0: text, index } of `${names.value}`.matchAll(/ ?\S+/g)) {
      const start = names.start + 1 + index;
      part.parts.push({ start, end: start + text.length, keys: [`.${text.trim()}`], mentions: [], parts: [] });
    }
  }

  /** Gives whether the node has become parts of its own. */
  private split(node: AnyNode, part: Part, holder: string | undefined): boolean {
    if (node.type === "MethodDefinition") {
      const name = node.computed ? "" : nameOf(node.key);
      if (name === "" || IMPLICIT.test(name)) return false;
      part.parts.push({ ...this.part(node.value, [`.${name}`]), start: node.start, holder: holder ?? "" });
      return true;
    }
    if (node.type !== "CallExpression") return false;
    const callee = nameOf(node.callee);
    const body = this.bodies.get(callee);
    const [first] = node.arguments;
    if (body !== undefined) this.handOver(node, body, part);
    else if (SENDS.test(callee) && first?.type === "Literal") this.declareSends(first, part);
    else return false;
    part.mentions.push(callee);
    return true;
  }

  private visitChild(node: AnyNode, parent: AnyNode, part: Part, holder: string | undefined): void {
    // An entry of a pattern reads its property.
    const key = parent.type === "ObjectPattern" ? undefined : innerKeyOf(node);
    if (key === undefined) this.visit(node, part, holder);
    else part.parts.push({ ...this.part(node, [key]), filler: node.type === "Property" ? "...{}" : ";" });
  }

  private visit(node: AnyNode, part: Part, holder: string | undefined): void {
    if (this.split(node, part, holder)) return;
    const { mentions } = part;
    if (node.type === "Identifier") mentions.push(node.name);
    if (node.type === "Literal" && typeof node.value === "string") mentions.push(`.${node.value}`);
    if (node.type === "TemplateLiteral" && node.quasis[0]?.value.raw) mentions.push(`*.${node.quasis[0].value.raw}`);
    for (const [field, value] of Object.entries(node)) {
      const isName = (field === "property" || field === "key") && !("computed" in node && node.computed);
      for (const child of Array.isArray(value) ? value : [value]) {
        if (isName && nameOf(child)) mentions.push(`.${nameOf(child)}`);
        else if (child?.type !== undefined) this.visitChild(child, node, part, holder);
      }
    }
  }
}

export function partsOf(code: string): Part[] {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const splitter = new Splitter(body);
  return body.map((node) => ({ ...splitter.statement(node), constant: constantOf(node) }));
}
