// Reads the classes that a JavaScript module exports, without running it.
import type * as js from "acorn";

export interface ExportedClass {
  /** By name, each with whether it may be `async`. */
  statics: Map<string, boolean>;
  instance: Map<string, boolean>;
  /** False if it may have members that cannot be seen here, such as inherited ones. */
  isComplete: boolean;
}

export interface ForeignExports {
  /** An export that is not written as a class here has no entry in `classes`. */
  names: Set<string>;
  classes: Map<string, ExportedClass>;
  /** False after `export * from`. */
  isComplete: boolean;
}

function nameOf(key: js.Expression | js.PrivateIdentifier): string | undefined {
  if (key.type === "Identifier") return key.name;
  return key.type === "Literal" ? `${key.value}` : undefined;
}

/** A field may hold a function that is written elsewhere. */
function mayBeAsync(value: js.Expression | null | undefined): boolean {
  if (!value) return false;
  return "async" in value ? value.async : !/Literal$|^(Array|Object|New|Unary|Binary)Expression$/.test(value.type);
}

function describeClass({ body, superClass }: js.Class): ExportedClass {
  const described: ExportedClass = { statics: new Map(), instance: new Map(), isComplete: !superClass };
  for (const member of body.body) {
    if (member.type === "StaticBlock" || member.computed) described.isComplete = false;
    else {
      const name = nameOf(member.key);
      if (name !== undefined)
        (member.static ? described.statics : described.instance).set(name, mayBeAsync(member.value));
    }
  }
  return described;
}

/** Each name that a declaration introduces, with its class if it is written as one. */
function declaredBy(node: js.AnyNode | null | undefined): [string, js.Class | undefined][] {
  if (node?.type === "ClassDeclaration" && node.id) return [[node.id.name, node]];
  if (node?.type === "FunctionDeclaration" && node.id) return [[node.id.name, undefined]];
  if (node?.type !== "VariableDeclaration") return [];
  return node.declarations.flatMap(({ id, init }): [string, js.Class | undefined][] =>
    id.type === "Identifier" ? [[id.name, init?.type === "ClassExpression" ? init : undefined]] : [],
  );
}

function exportsByPattern({ declaration }: js.ExportNamedDeclaration): boolean {
  return (
    declaration?.type === "VariableDeclaration" && declaration.declarations.some(({ id }) => id.type !== "Identifier")
  );
}

export function readExports({ body }: js.Program): ForeignExports {
  const exports: ForeignExports = { names: new Set(), classes: new Map(), isComplete: true };
  const locals = new Map(
    body.flatMap((node) => declaredBy(node.type === "ExportNamedDeclaration" ? node.declaration : node)),
  );
  const add = (name: string | undefined, declaration: js.Class | undefined): void => {
    if (name !== undefined) exports.names.add(name);
    if (name !== undefined && declaration !== undefined) exports.classes.set(name, describeClass(declaration));
  };
  for (const node of body) {
    if (node.type === "ExportAllDeclaration") exports.isComplete = false;
    if (node.type !== "ExportNamedDeclaration") continue;
    if (exportsByPattern(node)) exports.isComplete = false;
    for (const [name, declaration] of declaredBy(node.declaration)) add(name, declaration);
    for (const { exported, local } of node.specifiers) {
      add(nameOf(exported), node.source ? undefined : locals.get(nameOf(local) ?? ""));
    }
  }
  return exports;
}
