// esbuild keeps a class or a table that nothing uses if a statement sets a property of it, as `Color.NAMES = names`
// does, and with it all that it uses. In a package, each such statement is made a pure declaration of that variable.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type AnyNode, type ClassDeclaration, type ObjectExpression, type Program, parse } from "acorn";
import type { Plugin } from "esbuild";
import { isInside } from "../../integrations/disk.js";
import { PACKAGE_FOLDER } from "../../integrations/installation.js";

const MAY_SET_UP = /\bstatic\s*\{|^[\w$]+(?:\.prototype)?\.[\w$]+\s*=/m;
const ENDS_PURE = /[@#]__PURE__\s*\*\/\s*$/;
const [PURE_START, PURE_END] = ["/* @__PURE__ */ (() => (", "))();"];

/** None adds a line, so a source map is still right but for some columns. */
type Edit = [start: number, end: number, text: string];

/** A class, or a constant that holds an object literal, at the top of a file. */
interface Holder {
  statement: AnyNode;
  value: ClassDeclaration | ObjectExpression;
}

const rootOf = (node: AnyNode): AnyNode =>
  node.type === "MemberExpression" && !node.computed ? rootOf(node.object) : node;
const membersOf = ({ value }: Holder): AnyNode[] =>
  value.type === "ObjectExpression" ? value.properties : value.body.body;

function holderIn(statement: AnyNode): [string, Holder] | undefined {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (node?.type === "ClassDeclaration" && node.id) return [node.id.name, { statement, value: node }];
  const [only, other] = node?.type === "VariableDeclaration" && node.kind === "const" ? node.declarations : [];
  if (only?.id.type !== "Identifier" || only.init?.type !== "ObjectExpression" || other) return undefined;
  return [only.id.name, { statement, value: only.init }];
}

class SetUps {
  private readonly holders: Map<string, Holder>;

  constructor(
    private readonly code: string,
    private readonly program: Program,
  ) {
    this.holders = new Map(program.body.map(holderIn).filter((holder) => holder !== undefined));
  }

  get edits(): Edit[] {
    const owners = new Set<string>();
    const edits: Edit[] = [];
    for (const node of this.program.body) {
      const owner = this.ownerOf(node, undefined);
      if (owner === undefined || node.type !== "ExpressionStatement") continue;
      owners.add(owner);
      edits.push([node.start, node.start, `var ${owner} = ${PURE_START}`]);
      edits.push([node.expression.end, node.expression.end, `, ${owner}${PURE_END}`]);
    }
    for (const [name, holder] of this.holders) {
      const { statement, value } = holder;
      const hasBlock = membersOf(holder).some(({ type }) => type === "StaticBlock");
      const isPure = (hasBlock || owners.has(name)) && this.isPure(holder);
      if (!isPure && !owners.has(name)) continue;
      // esbuild loses a variable that `export var` declares, once it is declared again.
      const exported = statement.type === "ExportNamedDeclaration" ? `export { ${name} }; ` : "";
      const lineBreaks = this.code.slice(statement.start, value.start).replace(/.+/g, "");
      edits.push([statement.start, value.start, `${exported}var ${name} = ${isPure ? PURE_START : ""}${lineBreaks}`]);
      edits.push([value.end, value.end, isPure ? PURE_END : ";"]);
    }
    // Where one statement ends as the next starts, its end goes first.
    const isStart = ([, , text]: Edit): number => Number(text.includes("var "));
    return edits.sort((left, right) => left[0] - right[0] || isStart(left) - isStart(right));
  }

  /** The holder that a statement changes, if it does nothing else. */
  private ownerOf(node: AnyNode, self: string | undefined): string | undefined {
    const set =
      node.type === "ExpressionStatement" && node.start === node.expression.start ? node.expression : undefined;
    if (set?.type !== "AssignmentExpression" || set.operator !== "=" || !this.isInert(set.right)) return undefined;
    if (set.left.type !== "MemberExpression" || set.left.computed) return undefined;
    const { object, property } = set.left;
    const isPrototype = object.type === "MemberExpression" && this.code.endsWith(".prototype", object.end);
    const subject = isPrototype ? object.object : object;
    const name = subject.type === "ThisExpression" ? self : subject.type === "Identifier" ? subject.name : undefined;
    const holder = this.holders.get(name ?? "");
    if (holder === undefined || (isPrototype && holder.value.type === "ObjectExpression")) return undefined;
    return this.hasNoAccessor(holder, this.code.slice(property.start, property.end)) ? name : undefined;
  }

  private hasNoAccessor(holder: Holder, property: string): boolean {
    const mayBeIt = (member: AnyNode): boolean =>
      (member.type === "MethodDefinition" || member.type === "Property") &&
      (member.kind === "get" || member.kind === "set") &&
      (member.computed || member.key.type !== "Identifier" || member.key.name === property);
    if (membersOf(holder).some(mayBeIt)) return false;
    const superClass = holder.value.type === "ObjectExpression" ? undefined : holder.value.superClass;
    const above = superClass?.type === "Identifier" ? this.holders.get(superClass.name) : undefined;
    return !superClass || (!!above && above.value.start < holder.value.start && this.hasNoAccessor(above, property));
  }

  /** Whether making it changes nothing but itself. */
  private isPure({ value }: Holder): boolean {
    if (value.type === "ObjectExpression") return this.isInert(value);
    const { id, body, superClass } = value;
    return (
      this.isInert(superClass) &&
      body.body.every((member) =>
        member.type === "StaticBlock"
          ? member.body.every((node) => this.ownerOf(node, id.name) === id.name)
          : (!member.computed || this.isInert(member.key)) && (!member.static || this.isInert(member.value)),
      )
    );
  }

  /** A read from one of the file's own holders, or of a well-known symbol. */
  private isPlainRead(node: AnyNode): boolean {
    const root = rootOf(node);
    if (root.type !== "Identifier") return false;
    const holder = this.holders.get(root.name);
    const names = this.code.slice(root.end, node.end).split(".").slice(1);
    return holder === undefined
      ? root.name === "Symbol"
      : names.every((name) => this.hasNoAccessor(holder, name.trim()));
  }

  private isInert(node: AnyNode | null | undefined): boolean {
    switch (node?.type) {
      case undefined:
      case "Literal":
      case "Identifier":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return true;
      case "UnaryExpression":
        return node.argument.type === "Literal";
      case "MemberExpression":
        return this.isPlainRead(node);
      case "ArrayExpression":
        return node.elements.every((each) => this.isInert(each));
      case "ObjectExpression":
        return node.properties.every((each) => each.type === "Property" && !each.computed && this.isInert(each.value));
      case "CallExpression":
      case "NewExpression": {
        const isPure = ENDS_PURE.test(this.code.slice(Math.max(0, node.start - 40), node.start));
        return isPure && node.callee.type === "Identifier" && node.arguments.every((each) => this.isInert(each));
      }
      default:
        return false;
    }
  }
}

/** Nothing if there is nothing to change. CommonJS is never shaken, and esbuild reports what does not parse. */
export function withPureSetUps(code: string): string | undefined {
  if (!MAY_SET_UP.test(code) || !/\bexport\b/.test(code)) return undefined;
  let program: Program;
  try {
    program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch {
    return undefined;
  }
  const { edits } = new SetUps(code, program);
  if (edits.length === 0) return undefined;
  const pieces = edits.map(([, end, text], index) => text + code.slice(end, edits[index + 1]?.[0]));
  return code.slice(0, edits[0]?.[0]) + pieces.join("");
}

export const PURE_SET_UPS: Plugin = {
  name: "wren2js:set-ups",
  setup: (build) =>
    build.onLoad({ filter: /node_modules.*\.m?js$/, namespace: "file" }, async ({ path }) => {
      if (isInside(join(PACKAGE_FOLDER, "dist"), path)) return undefined;
      const contents = withPureSetUps(await readFile(path, "utf8"));
      return contents === undefined ? undefined : { contents };
    }),
};
