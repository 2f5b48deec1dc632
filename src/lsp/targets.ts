// What a mention stands for.
import type { ast, Module } from "../tooling/index.js";
import { type Entry, entriesFor, entriesReachedBy } from "./members.js";
import type { Mention } from "./mentions.js";
import { type Declared, originOf, type Receivers } from "./receivers.js";

export type Target =
  | ({ kind: "variable" } & Declared)
  /** A core class, or a name that is declared nowhere in sight. */
  | { kind: "undeclared"; name: string }
  | { kind: "field"; module: Module; owner: ast.ClassDeclaration | undefined; name: string }
  | { kind: "method"; entries: Entry[] }
  | { kind: "module"; module: Module | undefined };

/** A variable that is imported under its own name is the same variable. One with an `as` is a new one. */
export function targetOf(mention: Mention, module: Module, receivers: Receivers): Target {
  const { project } = receivers;
  const name = mention.token.text;
  const variableIn = (home: Module | undefined, declaration: Declared["declaration"] | undefined): Target =>
    home && declaration
      ? { kind: "variable", ...originOf(project, { module: home, declaration }, true) }
      : { kind: "undeclared", name };

  switch (mention.kind) {
    case "variable":
      return variableIn(module, mention.declaration);
    case "imported":
      return variableIn(project.targetOf(mention.node), project.targetOf(mention.node)?.exported(name));
    case "path":
      return { kind: "module", module: project.targetOf(mention.node) };
    case "field":
      return { kind: "field", module, owner: mention.owner, name };
    case "method":
      return { kind: "method", entries: entriesFor(mention.method, module, project) };
    case "send":
      return { kind: "method", entries: entriesReachedBy(mention.node, module, receivers) };
  }
}
