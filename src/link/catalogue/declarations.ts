// What the runtime declares at its top level. esbuild has given each name one meaning in all of it.
import type { AnyNode, FunctionDeclaration } from "acorn";
import { type Mention, MODULE_BODY, SWITCHES } from "../parts.js";
import { nameOf, propertyOf } from "./syntax.js";

/** These give false anywhere else. */
const ONLY_IN_NODE = /^(?:isNode|isMainModule)$/;
/** Options of the compiler that are off wherever a bundle evaluates code. */
const OFF_IN_BUNDLES = /^(?:isLazy|checksTime|checksDepth|breaksAtStart|breaksLines|writeComments)$/;
const CONSTANT = /^[A-Z][A-Z_\d]+$/;

export function namesDeclaredBy(node: AnyNode): string[] {
  if (node.type === "VariableDeclaration") return node.declarations.map(({ id }) => nameOf(id)).filter(Boolean);
  return node.type === "FunctionDeclaration" || node.type === "ClassDeclaration" ? [nameOf(node.id)] : [];
}

export class Declarations {
  readonly names: string[];
  readonly moduleBodies = new Map<string, FunctionDeclaration>();
  /** The text of each that is a number or null. */
  readonly constants = new Map<string, string>();
  /** The classes that leave `instanceof` as it is. */
  readonly classes = new Set<string>();

  constructor(statements: AnyNode[]) {
    this.names = statements.flatMap(namesDeclaredBy);
    for (const node of statements) {
      if (node.type === "FunctionDeclaration" && node.id && MODULE_BODY.test(node.id.name)) {
        this.moduleBodies.set(node.id.name, node);
      }
      for (const { id, init } of node.type === "VariableDeclaration" ? node.declarations : []) {
        if (init) this.note(nameOf(id), init);
      }
    }
  }

  /** What must be so if a test holds: that a class has an instance, that the host may be Node, or that an option is on. */
  conditionOf(test: AnyNode): Mention | undefined {
    if (test.type === "LogicalExpression" && test.operator === "&&") {
      return this.conditionOf(test.left) ?? this.conditionOf(test.right);
    }
    if (OFF_IN_BUNDLES.test(nameOf(test) || propertyOf(test))) return SWITCHES.unlinked;
    if (test.type === "CallExpression" && ONLY_IN_NODE.test(nameOf(test.callee))) return SWITCHES.node;
    const isTest = test.type === "BinaryExpression" && test.operator === "instanceof" && nameOf(test.left) !== "";
    return isTest && this.classes.has(nameOf(test.right)) ? nameOf(test.right) : undefined;
  }

  private note(name: string, value: AnyNode): void {
    if (value.type === "Literal" && CONSTANT.test(name) && (Number.isFinite(value.value) || value.raw === "null")) {
      this.constants.set(name, `(${value.raw})`);
    }
    if (value.type !== "ClassExpression") return;
    if (!value.body.body.some((member) => "computed" in member && member.computed && member.static))
      this.classes.add(name);
  }
}
