// Writes the `.d.ts` of an entry, from the tree as it was before desugaring.
import type * as ast from "../syntax/ast.js";
import {
  declareMembers,
  declareParameter,
  documented,
  type Member,
  membersOf,
  type TypeOf,
} from "./declaration-members.js";
import { ANY, typeOfHint } from "./declaration-types.js";

export interface DeclaredModule {
  tree: ast.Module;
  commentOn(node: ast.Statement | ast.Method): string;
  isReassigned(name: string): boolean;
  /** The module that an import refers to, unless it is built in or missing. */
  follow(node: ast.Import): DeclaredModule | undefined;
}

interface Found {
  node: ast.ClassDeclaration | ast.VariableDeclaration;
  module: DeclaredModule;
}
type FoundClass = Found & { node: ast.ClassDeclaration };

const SEQUENCE_MEMBERS = "interface $Sequence extends Iterable<any> {\n  [inherited: string]: any;\n}";

/** Follows imports to the statement that declares a top-level name. */
function find(name: string, module: DeclaredModule, visited = new Set<ast.Statement>()): Found | undefined {
  for (const node of module.tree.body) {
    if ((node.type === "Class" || node.type === "Var") && node.variable.name === name) return { node, module };
    const imported = node.type === "Import" && node.variables.find(({ local }) => local.name === name)?.imported;
    if (!imported || visited.has(node)) continue;
    const target = module.follow(node);
    return target && find(imported.name, target, visited.add(node));
  }
  return undefined;
}

function findClass(node: ast.Expression | string | undefined, module: DeclaredModule): FoundClass | undefined {
  if (typeof node === "object" && node.type === "Send" && node.signature.kind === "subscript") {
    return findClass(node.receiver, module);
  }
  const name = typeof node === "string" ? node : node?.type === "Name" ? node.name : undefined;
  const found = name === undefined ? undefined : find(name, module);
  return found?.node.type === "Class" ? { node: found.node, module: found.module } : undefined;
}

/** Whether a name is imported from JavaScript, as far as this module tells. */
function isFromJavaScript(node: ast.Expression | undefined, module: DeclaredModule): boolean {
  if (node?.type === "Send") return isFromJavaScript(node.receiver, module);
  const brings = ({ variables }: ast.Import): boolean =>
    variables.some(({ local }) => node?.type === "Name" && local.name === node.name);
  return module.tree.body.some(
    (each) => each.type === "Import" && /^js(:|$)/.test(each.path.value) && brings(each) && !module.follow(each),
  );
}

function interfaceOf(header: string, lines: string[]): string {
  return `interface ${header} {\n${lines.map((line) => `  ${line}\n`).join("")}}`;
}

function wrapperLines(members: Member[]): string[] {
  const awaited = declareMembers(members, true).map((line) => `  ${line}`);
  return [...declareMembers(members), "readonly $async: {", ...awaited, "};"];
}

/** A subclass of a JavaScript class is one too, with members that cannot be seen here. */
function subclassLines(members: Member[]): string[] {
  return [...declareMembers(members), "[inherited: string]: any;"];
}

class DeclarationWriter {
  readonly interfaces: string[] = [];
  private readonly names = new Map<ast.ClassDeclaration, string>();

  /** The interface of a class's instances. That of the class itself has `Class` added to its name. */
  instanceType(found: FoundClass): string {
    const known = this.names.get(found.node);
    if (known !== undefined) return known;
    const name = `${found.node.variable.name}$${this.names.size || ""}`;
    this.names.set(found.node, name);
    this.declareClass(found, name);
    return name;
  }

  typeOfVariable({ node, module }: Found): string {
    if (node.type === "Class") {
      const type = `${this.instanceType({ node, module })}Class`;
      return node.parameters.length === 0
        ? type
        : `{ [subscript: \`$index_\${number}\`]: (...args: any[]) => ${type} }`;
    }
    if (node.hint !== undefined || node.value === undefined) return this.typesIn(module)(node.hint);
    return module.isReassigned(node.variable.name) ? ANY : this.typeOfValue(node.value, module);
  }

  private typesIn(module: DeclaredModule): TypeOf {
    return (hint) =>
      typeOfHint(hint, (name) => {
        const found = findClass(name, module);
        return found && this.instanceType(found);
      });
  }

  private typeOfValue(value: ast.Expression, module: DeclaredModule): string {
    if (value.type === "Literal") return value.value === null ? "null" : typeof value.value;
    if (value.type === "Interpolation") return "string";
    if (value.type === "List") return "any[]";
    if (value.type === "Map") return "Map<any, any>";
    if (value.type !== "Send") return ANY;
    const [block] = value.arguments;
    if (value.receiver.type === "Name" && value.receiver.name === "Fn" && block?.type === "Block") {
      const typeOf = this.typesIn(module);
      const parameters = block.parameters.map((parameter) =>
        declareParameter(parameter, typeOf, !!parameter.defaultValue),
      );
      const [list, result] = [`(${parameters.join(", ")})`, typeOf(block.returnType)];
      return `{ ${list}: ${result}; $async${list}: Promise<${result}> }`;
    }
    const found = findClass(value.receiver, module);
    return (
      (found && this.members(found, true).find(({ signature }) => signature.text === value.signature.text)?.result) ??
      ANY
    );
  }

  private members(found: FoundClass, isStatic: boolean, instanceType = this.instanceType(found)): Member[] {
    return found.node.methods
      .filter((method) => (method.isStatic || method.signature.kind === "initializer") === isStatic)
      .flatMap((method) => membersOf(method, this.typesIn(found.module), instanceType, found.module.commentOn(method)));
  }

  /** Inherited members are written out, since TypeScript would not let an override change the arities. */
  private declareClass(found: FoundClass, name: string): void {
    const lineage = [found];
    for (const { node, module } of lineage) {
      const parent = findClass(node.superclass, module);
      if (parent !== undefined && !lineage.some((known) => known.node === parent.node)) lineage.push(parent);
    }
    const inherited = lineage.toReversed().flatMap((ancestor) => this.members(ancestor, false, name));
    const members = new Map(inherited.map((member) => [member.signature.text, member]));
    const root = lineage.at(-1)?.node.superclass;
    const isSequence = root?.type === "Name" && root.name === "Sequence";
    if (isSequence && !this.interfaces.includes(SEQUENCE_MEMBERS)) this.interfaces.push(SEQUENCE_MEMBERS);
    const element = members.has("iterate(_)") ? members.get("iteratorValue(_)")?.result : undefined;
    const iterates = element === undefined ? [] : [`[Symbol.iterator](): Iterator<${element}>;`];
    const isSubclass = isFromJavaScript(root, (lineage.at(-1) as FoundClass).module);
    const linesOf = isSubclass ? subclassLines : wrapperLines;
    const asClass = isSubclass
      ? "new (...args: any[]): any;"
      : `[Symbol.hasInstance](value: unknown): value is ${name};`;
    this.interfaces.push(
      interfaceOf(isSequence ? `${name} extends $Sequence` : name, [...linesOf([...members.values()]), ...iterates]),
      interfaceOf(`${name}Class`, [...linesOf(this.members(found, true, name)), asClass]),
    );
  }
}

export function emitDeclarations(module: DeclaredModule, variables: string[]): string {
  const writer = new DeclarationWriter();
  const exports = variables.flatMap((name) => {
    const found = find(name, module);
    const asClass = findClass(name, module);
    const comment = found?.module.commentOn(found.node) ?? "";
    return [
      ...documented(comment, `declare const ${name}$export: ${found ? writer.typeOfVariable(found) : ANY};`),
      ...(asClass ? documented(comment, `type ${name}$export = ${writer.instanceType(asClass)};`) : []),
    ];
  });
  const list = variables.map((name) => `${name}$export as ${name}`).join(", ");
  return `${[...writer.interfaces, ...exports, `export { ${list} };`].join("\n")}\n`;
}
