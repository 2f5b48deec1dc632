// Every word of a module that names something.
import { type ast, contains, type Declaration, type Module, type Token } from "../tooling/index.js";

export type Mention = { token: Token } & (
  | { kind: "variable"; declaration: Declaration | undefined; node?: ast.Name }
  /** The name before an `as`, which belongs to the other module. */
  | { kind: "imported"; node: ast.Import }
  | { kind: "path"; node: ast.Import }
  | { kind: "field"; owner: ast.ClassDeclaration | undefined }
  | { kind: "method"; method: ast.Method }
  | { kind: "send"; node: ast.Send | ast.SuperSend }
);

const cache = new WeakMap<Module, Map<Token, Mention>>();

/** The name of a method, or its operator or opening bracket. */
export function nameTokenOf(module: Module, method: ast.Method): Token {
  let index = module.indexAt(method.start);
  while (["foreign", "static", "construct"].includes(module.tokens[index]?.type ?? "")) index++;
  return module.tokens[index] as Token;
}

export function sendsOf({ symbols }: Module): (ast.Send | ast.SuperSend)[] {
  const sends: (ast.Send | ast.SuperSend)[] = [];
  for (const { sites } of [symbols.root, ...symbols.functions.values()]) {
    for (const site of sites) if (site.type === "Send" || site.type === "SuperSend") sends.push(site);
  }
  return sends;
}

function findMentions(module: Module): Map<Token, Mention> {
  const { tokens, symbols, outline } = module;
  const mentions = new Map<Token, Mention>();
  /** What desugaring made has the place of something else, and so is not spelt there. */
  function add(start: number, text: string, make: (token: Token) => Mention): void {
    let index = module.indexAt(start);
    while (tokens[index]?.type === "(") index++;
    const token = tokens[index] as Token;
    if (token.text === text && !mentions.has(token)) mentions.set(token, make(token));
  }

  for (const declaration of outline.declarations) {
    add(declaration.start, declaration.name, (token) => ({ kind: "variable", token, declaration }));
  }
  for (const node of symbols.imports) {
    add(node.path.start, node.path.value, (token) => ({ kind: "path", token, node }));
    for (const { imported } of node.variables)
      add(imported.start, imported.name, (token) => ({ kind: "imported", token, node }));
  }
  for (const [key, variable] of symbols.variables) {
    const node = key as ast.Expression;
    if (node.type !== "Name") continue;
    add(node.start, node.name, (token) => ({
      kind: "variable",
      token,
      node,
      declaration: module.declarationOf(variable),
    }));
  }
  for (const { name, start } of outline.hints) {
    if (!/^[A-Z]/.test(name)) continue;
    add(start, name, (token) => ({ kind: "variable", token, declaration: module.visibleAt(start, name)[0] }));
  }
  for (const method of outline.classes.flatMap(({ methods }) => methods)) {
    const token = nameTokenOf(module, method);
    mentions.set(token, { kind: "method", token, method });
  }
  for (const node of sendsOf(module)) {
    const index = module.indexAt(node.selector);
    const isAfterSuper = node.type === "SuperSend" && tokens[index + 1]?.type === ".";
    const start = tokens[isAfterSuper ? index + 2 : index]?.start ?? node.selector;
    const text = node.type === "SuperSend" && !isAfterSuper ? "super" : node.signature.name || "[";
    add(start, text, (token) => ({ kind: "send", token, node }));
  }
  for (const token of tokens) {
    const isField = token.type === "static field" || (token.type === "field" && token.text !== "_");
    if (isField) mentions.set(token, { kind: "field", token, owner: module.classAt(token.start) });
  }
  return new Map([...mentions].sort(([left], [right]) => left.start - right.start));
}

/** In source order. */
export function mentionsOf(module: Module): Map<Token, Mention> {
  const mentions = cache.get(module) ?? findMentions(module);
  cache.set(module, mentions);
  return mentions;
}

/** A cursor between a word and an operator means the word. */
export function mentionAt(module: Module, offset: number): Mention | undefined {
  const index = module.indexAt(offset);
  const touching = [module.tokens[index], module.tokens[index - 1]].flatMap((token) =>
    token && contains(token, offset) ? (mentionsOf(module).get(token) ?? []) : [],
  );
  return touching.find(({ token }) => /^\w/.test(token.text)) ?? touching[0];
}
