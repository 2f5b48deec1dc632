// Splits the runtime's code in a bundle into the parts that can be left out: statements and methods.
import { type AnyNode, type CallExpression, type FunctionDeclaration, parse } from "acorn";

/** A variable is `name`, a property or a string is `.name`, and the start of a template is `*.name`. */
export type Mention = string;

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
}

/** These change only the class that is their first argument. Any other call that is a statement always stays. */
const SETTING_UP = /^(?:include|adopt)\d*$/;
/** JavaScript itself calls these. */
const IMPLICIT = /^(?:constructor|toString|valueOf|toJSON|then|next|return|throw)$/;
/** The function that holds the statements of a module written in Wren. */
const MODULE_BODY = /\$body\d*$/;

const nameOf = (node: AnyNode | null | undefined): string => (node?.type === "Identifier" ? node.name : "");
const namesOf = (nodes: AnyNode[]): string[] => nodes.map(nameOf).filter(Boolean);

/** `List` for `List.prototype`, and for `Object.getPrototypeOf(List)`. */
function subjectOf(node: AnyNode | undefined): string {
  if (node?.type === "MemberExpression") return subjectOf(node.object);
  return node?.type === "CallExpression" ? subjectOf(node.arguments[0]) : nameOf(node);
}

/** A call such as `defineClass` also completes the classes that it is given. */
function keysOfDefinition(target: AnyNode, value: AnyNode | null | undefined): Mention[] {
  if (target.type !== "Identifier") return [];
  return [target.name, ...(value?.type === "CallExpression" ? namesOf(value.arguments) : [])];
}

function keysOfCall({ callee, arguments: [first] }: CallExpression): Mention[] {
  if (SETTING_UP.test(nameOf(callee))) return [subjectOf(first)].filter(Boolean);
  const isPublishing =
    /^\$module\d*$/.test(subjectOf(callee)) && "property" in callee && nameOf(callee.property) === "define";
  return isPublishing && first?.type === "Literal" ? [`.${first.value}`] : [];
}

function keysOf(node: AnyNode): Mention[] {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return [nameOf(node.id)];
  if (node.type === "VariableDeclaration") {
    const keys = node.declarations.map(({ id, init }) => keysOfDefinition(id, init));
    return keys.some(({ length }) => length === 0) ? [] : keys.flat();
  }
  if (node.type !== "ExpressionStatement") return [];
  const { expression } = node;
  if (expression.type === "AssignmentExpression") return keysOfDefinition(expression.left, expression.right);
  return expression.type === "CallExpression" ? keysOfCall(expression) : [];
}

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
    else if (/^\$sends\d*$/.test(callee) && first?.type === "Literal") this.declareSends(first, part);
    else return false;
    part.mentions.push(callee);
    return true;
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
        else if (child?.type !== undefined) this.visit(child, part, holder);
      }
    }
  }
}

export function partsOf(code: string): Part[] {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const splitter = new Splitter(body);
  return body.map((node) => splitter.statement(node));
}
