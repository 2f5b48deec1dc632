import { type CompletionItem, CompletionItemKind, InsertTextFormat } from "vscode-languageserver";
import {
  CORE_NAMES,
  contains,
  type Declaration,
  isLowercase,
  KEYWORDS,
  type Receiver,
  type Token,
} from "../tooling/index.js";
import type { Client } from "./client.js";
import { completeImport } from "./complete-imports.js";
import { Cursor } from "./cursor.js";
import { describeEntry, type MethodDescription, variableItem } from "./describe.js";
import { type Entry, entriesOf, nameOf, withoutOverloads } from "./members.js";
import { sendsOf } from "./mentions.js";
import { accepts, openCallAt } from "./open-call.js";

export interface CompletionOptions {
  client: Client;
  hostModules: readonly string[];
  /** The character that made the editor ask, if it was not the user. */
  trigger: string | undefined;
}

/** Beyond so many methods, a list has only their signatures, since nobody reads all their comments. */
const MAX_DESCRIBED = 200;

function snippetFor(entry: Entry, { parameters }: MethodDescription): string {
  const name = nameOf(entry);
  if (!entry.signature.startsWith(`${name}(`)) return entry.signature === name ? name : `${name} = `;
  const required = parameters.filter(({ isOptional }) => !isOptional);
  return `${name}(${required.map(({ name, label }, index) => `${label && `${label}: `}\${${index + 1}:${name}}`).join(", ")})`;
}

function kindOf(entry: Entry): CompletionItemKind {
  if (entry.node?.signature.kind === "initializer") return CompletionItemKind.Constructor;
  return entry.signature.startsWith(`${nameOf(entry)}(`) ? CompletionItemKind.Method : CompletionItemKind.Property;
}

/** The nearest class's come first. A name that ends in `_` is private by custom. */
function memberItems(cursor: Cursor, receiver: Receiver | undefined, { client }: CompletionOptions): CompletionItem[] {
  const home = cursor.project.knowledge.homeAt(cursor.module, cursor.offset)?.owner;
  const isOffered = (entry: Entry): boolean => {
    const name = nameOf(entry);
    const mayUse = !name.endsWith("_") || (home !== undefined && [home, ...home.ancestors].includes(entry.owner));
    return /^[a-z]/i.test(name) && name !== "is" && mayUse && (receiver !== undefined || !entry.side.isStatic);
  };
  const bySignature = new Map(
    entriesOf(receiver, cursor.project)
      .filter(isOffered)
      .map((entry) => [entry.signature, entry]),
  );
  const entries = [...bySignature.values()];
  const brief = (entry: Entry): CompletionItem => ({
    label: nameOf(entry),
    kind: kindOf(entry),
    detail: entry.signature,
  });
  if (entries.length > MAX_DESCRIBED) return entries.map(brief);

  return withoutOverloads(entries).map((entry) => {
    const description = describeEntry(entry);
    const { code, comment } = description;
    return {
      ...brief(entry),
      detail: code,
      ...(client.hasLabelDetails && {
        labelDetails: { detail: code.slice(nameOf(entry).length), description: entry.owner.name },
      }),
      ...(comment && { documentation: { kind: client.completionFormat, value: comment } }),
      sortText: `${receiver?.lineage.indexOf(entry.side) ?? 0} ${code}`,
      ...(client.hasSnippets && {
        insertText: snippetFor(entry, description),
        insertTextFormat: InsertTextFormat.Snippet,
      }),
    };
  });
}

/** The name after the dot may be missing, or be the first word of the next line. */
function receiverBefore(cursor: Cursor, dotIndex: number): Receiver | undefined {
  const { workspace, module, receivers, project } = cursor;
  const dot = module.tokens[dotIndex] as Token;
  if (module.tokens[dotIndex - 1]?.type === "super") {
    const parent = project.knowledge.homeAt(module, dot.start)?.self.next;
    return typeof parent === "object" ? parent : undefined;
  }
  let next = dotIndex + 1;
  while (module.tokens[next]?.type === "newline") next++;
  const gap = { start: dot.end, end: (module.tokens[next] as Token).start };
  const send = sendsOf(module).find(
    (node) => node.type === "Send" && contains(gap, node.selector) && node.receiver.start < dot.start,
  );
  if (send !== undefined || next === dotIndex + 1) return send && receivers.ofSend(send, module);
  // The next line made no sense as the rest of this one, so a name is put between them.
  const named = module.edited([{ span: { start: dot.end, end: dot.end }, text: "name" }]);
  return receiverBefore(new Cursor(workspace, named, dot.end), dotIndex);
}

function labelItems(cursor: Cursor): CompletionItem[] {
  const { candidates = [], labels = [] } = openCallAt(cursor) ?? {};
  const next = candidates.flatMap(
    (candidate) => (accepts(candidate, labels) && candidate.parameters[labels.length - 1]?.label) || [],
  );
  return [...new Set(next)].map((label) => ({
    label: `${label}:`,
    insertText: `${label}: `,
    kind: CompletionItemKind.Field,
    sortText: " ",
  }));
}

function nameItems(cursor: Cursor, options: CompletionOptions): CompletionItem[] {
  const { module, offset, project } = cursor;
  const home = project.knowledge.homeAt(module, offset);
  // In a method, a lowercase name that is no local goes to `this`.
  const isReachable = ({ name, scope, start, end }: Declaration): boolean =>
    !contains({ start, end }, offset) &&
    (scope !== undefined || !isLowercase(name) || (home === undefined && start < offset));
  const variables = [
    ...module.visibleAt(offset).filter(isReachable),
    ...CORE_NAMES.filter((name) => !name.includes(" ")).map((name) => ({ name, kind: "class" as const })),
  ];
  const owner = module.classAt(offset);
  const fields = (
    owner && home ? module.tokens.slice(module.indexAt(owner.start), module.indexAt(owner.end)) : []
  ).filter(
    (token) =>
      (token.type === "static field" || (token.type === "field" && !home?.self.isStatic)) && !contains(token, offset),
  );
  const words = [
    ...variables.map(variableItem),
    ...fields.map(({ text }) => ({ label: text, kind: CompletionItemKind.Field })),
    ...KEYWORDS.map((label) => ({ label, kind: CompletionItemKind.Keyword })),
  ];
  const unique = new Map(words.reverse().map((item) => [item.label, item]));
  return [...unique.values(), ...(home ? memberItems(cursor, home.self, options) : [])];
}

function isInText({ module, offset }: Cursor, before: Token | undefined): boolean {
  const isQuoted = before?.type === "string" || before?.type === "interpolation";
  if (before?.type === "invalid" ? offset <= before.end : isQuoted && offset < before.end) return true;
  return module.comments.some(
    ({ start, end }) => start < offset && (offset < end || (offset === end && module.source.bytes[start + 1] !== "*")),
  );
}

export function complete(cursor: Cursor, options: CompletionOptions): CompletionItem[] {
  const imports = completeImport(cursor, options.hostModules);
  if (imports !== undefined) return imports;
  const { tokens } = cursor.module;
  let index = cursor.module.indexAt(cursor.offset) - 1;
  const last = tokens[index];
  if (isInText(cursor, last) || (options.trigger ?? ".") !== ".") return [];
  if (last && last.end >= cursor.offset && /^\w/.test(last.text) && last.type !== "newline" && last.type !== "string") {
    if (last.type === "number") return [];
    index--;
  }
  const type = tokens[index]?.type;
  if (type === ".") return memberItems(cursor, receiverBefore(cursor, index), options);
  if (options.trigger || type === "var" || type === "class" || type === "construct") return [];
  while (tokens[index]?.type === "newline") index--;
  const startsArgument = tokens[index]?.type === "(" || tokens[index]?.type === ",";
  return [...(startsArgument ? labelItems(cursor) : []), ...nameItems(cursor, options)];
}
