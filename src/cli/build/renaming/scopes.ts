// Finds the variables of minified code. No name there hides another, so a function's name, its parameters and
// its body can share one scope.
import type { AnyNode, Identifier, Pattern } from "acorn";

export interface Binding {
  name: string;
}

export class Scope {
  /** In the order of their declarations. */
  readonly bindings = new Map<string, Binding>();
  /** What the code in it uses of the scopes around it, and of the globals. */
  readonly outerUses = new Set<Binding>();
  /** Those right inside it. */
  functionCount = 0;

  constructor(
    readonly parent: Scope | undefined,
    readonly holdsVars: boolean,
  ) {
    if (parent && holdsVars) parent.functionCount++;
  }

  declare({ name }: Identifier): void {
    if (!this.bindings.has(name)) this.bindings.set(name, { name });
  }
}

export interface Use {
  node: Identifier;
  binding: Binding;
  /** Set where one word is also a property, an import or an export, as in `{ a }`. */
  shorthand: Shorthand | undefined;
}
export type Shorthand = "Property" | "ImportSpecifier" | "ExportSpecifier";

export interface Variables {
  /** Each comes before those inside it. */
  scopes: Scope[];
  globals: Scope;
  uses: Use[];
}

const HOLDING_VARS = /^(?:Program|StaticBlock|Function(?:Declaration|Expression)|ArrowFunctionExpression)$/;
const HOLDING_LETS = /^(?:ClassExpression|CatchClause|(?:Block|Switch|For|ForIn|ForOf)Statement)$/;
/** An identifier in one of these fields is no variable, unless it is computed. */
const NAMING = new Set(["key", "property", "meta", "label", "imported", "exported"]);

function identifiersOf(pattern: Pattern | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ArrayPattern":
      return pattern.elements.flatMap(identifiersOf);
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => identifiersOf(each.type === "Property" ? each.value : each));
    case "AssignmentPattern":
      return identifiersOf(pattern.left);
    case "RestElement":
      return identifiersOf(pattern.argument);
    default:
      return [];
  }
}

/** `inner` is the node's own scope, if it has one. */
function declareAll(node: AnyNode, outer: Scope, inner: Scope): void {
  const declare = (scope: Scope, patterns: (Pattern | null | undefined)[]): void => {
    for (const identifier of patterns.flatMap(identifiersOf)) scope.declare(identifier);
  };
  if ("params" in node) declare(inner, node.params);
  if (node.type === "CatchClause") declare(inner, [node.param]);
  if (node.type === "FunctionExpression" || node.type === "ClassExpression") declare(inner, [node.id]);
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") declare(outer, [node.id]);
  if (node.type === "ImportDeclaration") for (const { local } of node.specifiers) outer.declare(local);
  if (node.type !== "VariableDeclaration") return;
  let owner = outer;
  while (node.kind === "var" && !owner.holdsVars) owner = owner.parent as Scope;
  for (const { id } of node.declarations) declare(owner, [id]);
}

function resolve(node: Identifier, scope: Scope): Binding {
  if (scope.parent === undefined) scope.declare(node);
  const own = scope.bindings.get(node.name);
  const binding = own ?? resolve(node, scope.parent as Scope);
  if (own === undefined) scope.outerUses.add(binding);
  return binding;
}

export function variablesOf(program: AnyNode): Variables {
  const globals = new Scope(undefined, true);
  const scopes: Scope[] = [];
  const found: [Identifier, Scope][] = [];
  const names = new Map<number, string>();

  function visit(node: AnyNode, parent: AnyNode | undefined, outer: Scope): void {
    if (node.type === "Identifier") return void found.push([node, outer]);
    const holdsVars = HOLDING_VARS.test(node.type);
    const isBody = node.type === "BlockStatement" && parent !== undefined && ("params" in parent || "param" in parent);
    const inner = holdsVars || (HOLDING_LETS.test(node.type) && !isBody) ? new Scope(outer, holdsVars) : outer;
    if (inner !== outer) scopes.push(inner);
    declareAll(node, outer, inner);
    for (const field in node) {
      const value = Reflect.get(node, field);
      if (typeof value !== "object" || value === null) continue;
      if (NAMING.has(field) && !("computed" in node && node.computed)) names.set(value.start, node.type);
      else for (const child of Array.isArray(value) ? value : [value]) if (child?.type) visit(child, node, inner);
    }
  }
  visit(program, undefined, globals);

  const uses = found.map(([node, scope]) => ({
    node,
    binding: resolve(node, scope),
    shorthand: names.get(node.start) as Shorthand | undefined,
  }));
  return { scopes, globals, uses };
}
