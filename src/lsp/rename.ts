// A rename must leave the program meaning what it did. Where that cannot be shown, it is refused with the reason.
import { MAX_NAME_LENGTH, type Module, type Span, typeOfWord } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { type Mention, mentionsOf } from "./mentions.js";
import { type Place, type Reference, references } from "./navigation.js";
import { Refusal } from "./refusal.js";
import { checkMethodRename } from "./rename-methods.js";

export interface Edit extends Place {
  text: string;
}

/** The word that a rename would change. */
export function renamableAt({ mention, target }: Cursor): Span {
  if (
    !mention ||
    !target ||
    target.kind === "module" ||
    !["name", "field", "static field"].includes(mention.token.type)
  ) {
    throw new Refusal("There is no name here that can be renamed.");
  }
  const isForeign =
    target.kind === "variable" && target.declaration.origin?.imported.start === target.declaration.start;
  const isUnwritten = target.kind === "method" && !target.entries.some(({ node }) => node);
  if (target.kind === "undeclared" || isForeign || isUnwritten)
    throw new Refusal(`'${mention.token.text}' is not declared in this project.`);
  return mention.token;
}

function checkSpelling(oldName: string, newName: string): void {
  const kind = typeOfWord(oldName);
  const isWord = /^[a-z_]\w*$/i.test(newName) && newName !== "_" && newName.length <= MAX_NAME_LENGTH;
  if (!isWord || typeOfWord(newName) !== kind)
    throw new Refusal(`'${newName}' is not a valid ${kind === "name" ? "name" : `name for a ${kind}`}.`);
}

/** Looks for what may use a name without our seeing it. */
function checkReach({ project, target }: Cursor, found: Reference[], name: string): void {
  const installed = found.find(({ module }) => /[\\/](node|wren)_modules[\\/]/.test(module.path));
  if (installed) throw new Refusal(`'${name}' belongs to a package: ${installed.module.path}.`);

  const isShared = target?.kind === "method" || (target?.kind === "variable" && !target.declaration.scope);
  const modules = isShared ? [...project.modules.values()] : found.map(({ module }) => module);
  const word = new RegExp(`\\b${name}\\b`);
  const broken = modules.find(({ hasErrors, source }) => hasErrors && word.test(source.bytes));
  if (broken) throw new Refusal(`${broken.path} has errors, which may hide a use of '${name}'.`);

  const evaluates = ({ symbols }: Module): boolean => symbols.imports.some(({ path }) => path.value === "meta");
  const quotes = ({ tokens }: Module): boolean =>
    tokens.some(({ type, text }) => (type === "string" || type === "interpolation") && word.test(text));
  if (isShared && modules.some(evaluates) && modules.some(quotes))
    throw new Refusal(`A string that Meta may evaluate holds '${name}'.`);

  // `Class.attributes` lists methods by the text of their signatures.
  const isListed = ({ mention }: Reference): boolean =>
    mention.kind === "method" && mention.method.attributes.some(({ isKept }) => isKept);
  if (found.some(isListed) && modules.some(quotes))
    throw new Refusal(`A string may look up the attributes of '${name}'.`);

  const declared =
    target?.kind === "variable"
      ? target.module.outline.classes.find(({ variable }) => variable.start === target.declaration.start)
      : undefined;
  if (declared && (declared.isForeign || declared.methods.some(({ body }) => body === undefined))) {
    throw new Refusal(`Foreign code is bound to '${name}' by its name.`);
  }
}

/** For each mention in turn, which of the others declares it or shares its field. */
function bindingsOf(module: Module): string {
  const firsts = new Map<unknown, number>();
  const keyOf = (mention: Mention): unknown => {
    if (mention.kind === "field") return `${mention.owner?.start} ${mention.token.text}`;
    return mention.kind === "variable" ? (mention.declaration ?? mention.token.text) : mention;
  };
  const bindings = [...mentionsOf(module).values()].map((mention, index) => {
    if (!firsts.has(keyOf(mention))) firsts.set(keyOf(mention), index);
    return `${mention.kind} ${firsts.get(keyOf(mention))}`;
  });
  return bindings.join();
}

/** Resolves the edited text anew, which finds any clash, capture or shadowing by the compiler's own rules. */
function checkBindings(module: Module, edits: Edit[], newName: string): void {
  const edited = module.edited(edits);
  if (edited.hasErrors || bindingsOf(edited) !== bindingsOf(module)) {
    throw new Refusal(`'${newName}' would clash with another name, or change what one means, in ${module.path}.`);
  }
}

/** A label is part of the signature, so `x:` becomes `x: name`. */
function editFor({ module, span, mention }: Reference, newName: string): Edit {
  const isLabel =
    mention.kind === "variable" && mention.declaration?.isLabel && mention.declaration.start === span.start;
  if (!isLabel) return { module, span, text: newName };
  const { end } = module.tokens[module.indexAt(span.end)] as Span;
  return { module, span: { start: end, end }, text: ` ${newName}` };
}

export function rename(asked: Cursor, newName: string): Edit[] {
  renamableAt(asked);
  const name = asked.mention?.token.text as string;
  checkSpelling(name, newName);
  if (newName === name) return [];

  const cursor = asked.withFilesThatSay(name, newName);
  const { target } = cursor;
  const found = references(cursor).filter(({ mention }) => mention.token.type !== "super");
  checkReach(cursor, found, name);
  if (target?.kind === "method") checkMethodRename(cursor, target.entries, found, newName);
  const edits = found.map((reference) => editFor(reference, newName));
  for (const module of new Set(found.map(({ module }) => module))) {
    checkBindings(
      module,
      edits.filter((edit) => edit.module === module),
      newName,
    );
  }
  return edits;
}
