import type { Span } from "../diagnostics/source-text.js";
import type { Method } from "../syntax/ast.js";
import type { Signature } from "../syntax/signature.js";
import type { Token } from "../syntax/token.js";
import { bodyHead, constructorHead, constructorMembers, sharesBody } from "./constructors.js";
import type { Context } from "./context.js";
import type { Draft } from "./draft.js";
import type { Way, WrittenClass } from "./hierarchy.js";
import { isConstructor } from "./initializers.js";
import { hasSugar, type Item, itemsOf, joined, parametersIn, withDefaults } from "./lists.js";
import { isPlain, plainSignature } from "./names.js";

/** A method on one line that the source does not have, and where it would best stand. */
export interface Member {
  text: string;
  near: number;
}

/** A signature with names or values in it. For a head and for a call, that is nearly the same text. */
function spelled(signature: Signature, items: Item[]): string {
  const { kind, name } = plainSignature(signature);
  if (kind === "subscript") return `[${joined(items)}]`;
  if (!kind.endsWith("setter")) return `${name}(${/^\w/.test(name) && name !== "is" ? joined(items) : items[0]?.text})`;
  return `${kind === "setter" ? name : `[${joined(items.slice(0, -1))}]`}=(${items.at(-1)?.text})`;
}

function overload({ draft }: Context, { method, signature, given }: Way): string {
  const body = withDefaults(draft, method.parameters, given, (values) => {
    const message = spelled(method.signature, itemsOf(values));
    return message.startsWith("[") ? `this${message}` : `this.${message}`;
  });
  return `${method.isStatic ? "static " : ""}${spelled(signature, itemsOf(given.map(({ name }) => name)))} { ${body} }`;
}

export function addedMembers(context: Context, owner: WrittenClass): Member[] {
  return owner.ways.flatMap((way) => {
    const { method, given } = way;
    const overloads = given.length < method.parameters.length ? [way] : [];
    const texts = isConstructor(method)
      ? constructorMembers(context, owner, way)
      : overloads.map((each) => overload(context, each));
    return texts.map((text) => ({ text, near: method.start }));
  });
}

/** Wren 0.4 wants exactly `=(name)`. */
function hasFreeSetterValue(draft: Draft, { signature, parameters }: Method): boolean {
  const value = parameters.at(-1);
  return (
    signature.kind.endsWith("setter") && value !== undefined && draft.token(draft.indexAt(value.start) - 1).type !== "("
  );
}

export function rewriteHead(context: Context, owner: WrittenClass, method: Method): void {
  const { draft, initializers } = context;
  const { signature, signatureEnd, parameters, returnType } = method;
  if (returnType) draft.replace({ start: signatureEnd.end, end: returnType.end }, "");
  const full = owner.ways.findLast((way) => way.method === method) as Way;
  const isSugared = !isPlain(signature) || hasSugar(draft, parameters) || hasFreeSetterValue(draft, method);
  if (!isSugared && !initializers.isRenamed(owner, full)) return;

  const first = draft.tokensIn(method).find(({ type }) => type !== "foreign" && type !== "static") as Token;
  const head = { start: first.start, end: signatureEnd.end };
  const items = parametersIn(draft, parameters, head);
  if (sharesBody(method)) draft.replace(head, bodyHead(context, owner, method, items));
  else
    draft.replace(
      head,
      isConstructor(method) ? constructorHead(context, owner, full, items) : spelled(signature, items),
    );
}

/**
 * Each member needs a line. So that none of the source's lines moves, it takes one that has no code, then those of
 * the class's braces. Only after that are lines added, at the end of the class.
 */
export function placeMembers(draft: Draft, { node }: WrittenClass, opening: Span, members: Member[]): void {
  const free = [opening, ...node.methods].flatMap(({ end }) => draft.emptyLinesAfter(end));
  const indent = `${draft.indentAt(node.start)}  `;
  const left: string[] = [];
  for (const { text, near } of members) {
    const cost = (line: Token): number => Math.abs(line.start - near) + (draft.isBlankLine(line) ? 0 : node.end);
    const [line] = free.sort((one, other) => cost(one) - cost(other)).splice(0, 1);
    if (line) draft.fillLine(line, indent + text);
    else left.push(text);
  }
  const follows = (offset: number, step: number): boolean =>
    draft.token(draft.indexAt(offset) + step).type === "newline";
  if (left.length > 1 && follows(opening.start, 1)) draft.replace(opening, `{ ${left.shift()}`);
  if (left.length === 0) return;
  const closing = { start: node.end - 1, end: node.end };
  draft.replace(closing, `${follows(closing.start, -1) ? "  " : `\n${indent}`}${left.join(`\n${indent}`)} }`);
}
