import type { Module, Project, Span } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { type Entry, entriesFor, entriesOf, sentAs, withoutOverloads, writtenMethodOf } from "./members.js";
import { type Mention, mentionsOf, nameTokenOf } from "./mentions.js";
import { originOf } from "./receivers.js";
import { type Target, targetOf } from "./targets.js";

export interface Place {
  module: Module;
  span: Span;
}

export interface Reference extends Place {
  mention: Mention;
  isDeclaration: boolean;
}

/** A field has no declaration, so it is its first assignment that stands for it. */
function fieldDefinition({ module, owner, name }: Extract<Target, { kind: "field" }>): Place[] {
  const uses = [...mentionsOf(module).values()].filter(
    (other) => other.kind === "field" && other.owner === owner && other.token.text === name,
  );
  const found = uses.find(({ token }) => module.tokens[module.indexAt(token.end)]?.type === "=") ?? uses[0];
  return found ? [{ module, span: found.token }] : [];
}

export function definitions({ target, project }: Cursor): Place[] {
  switch (target?.kind) {
    case "variable": {
      const { module, declaration } = originOf(project, target);
      return [{ module, span: declaration }];
    }
    case "field":
      return fieldDefinition(target);
    case "method":
      return withoutOverloads(target.entries)
        .flatMap((entry) => writtenMethodOf(entry) ?? [])
        .map(({ module, method }) => ({ module, span: nameTokenOf(module, method) }));
    case "module":
      return target.module ? [{ module: target.module, span: { start: 0, end: 0 } }] : [];
    default:
      return [];
  }
}

export const isSameEntry = (left: Entry, right: Entry): boolean =>
  left.side === right.side && left.signature === right.signature;

/** Some methods, with their overloads from defaults, all that they override, and all that override those. */
export function familyOf(entries: Entry[], project: Project): Entry[] {
  const all = entriesOf(undefined, project);
  const family = [...entries];
  for (const entry of family) {
    const written = writtenMethodOf(entry);
    const isRelated = ({ side, signature }: Entry): boolean =>
      signature === entry.signature && (side.lineage.includes(entry.side) || entry.side.lineage.includes(side));
    for (const other of [
      ...all.filter(isRelated),
      ...(written ? entriesFor(written.method, written.module, project) : []),
    ]) {
      if (!family.some((known) => isSameEntry(known, other))) family.push(other);
    }
  }
  return family;
}

function isSameTarget(left: Target, right: Target): boolean {
  if (left.kind === "variable") return right.kind === "variable" && left.declaration === right.declaration;
  if (left.kind === "field") return right.kind === "field" && left.owner === right.owner;
  if (left.kind === "module")
    return right.kind === "module" && left.module !== undefined && left.module === right.module;
  if (left.kind === "undeclared") return right.kind === "undeclared";
  return (
    right.kind === "method" && right.entries.some((entry) => left.entries.some((other) => isSameEntry(entry, other)))
  );
}

/** Within the cursor's project. A send to an unknown receiver counts for each method with its signature. */
export function references({ mention: asked, target: found, project, receivers }: Cursor): Reference[] {
  if (asked === undefined || found === undefined) return [];
  const target: Target = found.kind === "method" ? { ...found, entries: familyOf(found.entries, project) } : found;
  const isCandidate = (mention: Mention): boolean => {
    if (target.kind !== "method")
      return target.kind === "module" ? mention.kind === "path" : mention.token.text === asked.token.text;
    const sent = mention.kind === "send" ? mention.node : mention.kind === "method" ? mention.method : undefined;
    return sent !== undefined && target.entries.some(({ signature }) => signature === sentAs(sent));
  };
  const declares = (mention: Mention): boolean =>
    mention.kind === "method" ||
    (target.kind === "variable" &&
      mention.kind === "variable" &&
      mention.declaration === target.declaration &&
      mention.token.start === target.declaration.start);

  return [...project.modules.values()].flatMap((module) =>
    [...mentionsOf(module).values()]
      .filter((mention) => isCandidate(mention) && isSameTarget(target, targetOf(mention, module, receivers)))
      .map((mention) => ({ module, span: mention.token, mention, isDeclaration: declares(mention) })),
  );
}
