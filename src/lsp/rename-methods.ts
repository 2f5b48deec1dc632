// A send finds its method as the program runs. So each send with the signature must be sure to reach a renamed
// method, or sure not to. Guesses and type hints count for nothing here.
import { type ast, classesOfBuiltIn, type Module, type Receiver } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { type Entry, entriesOf, nameOf, sentAs } from "./members.js";
import { mentionsOf } from "./mentions.js";
import { familyOf, isSameEntry, type Reference } from "./navigation.js";
import { Refusal } from "./refusal.js";

/** Loops, pipes, interpolation and the core library send these without spelling them out. */
const IMPLICIT = /^(toString|iterate\(_\)|iteratorValue\(_\)|call\(.*|assert\(.*)$/;

function checkFamily(family: Entry[], all: Entry[], newName: string): void {
  for (const entry of family) {
    const { signature, owner, node, side } = entry;
    if (node === undefined) throw new Refusal(`'${signature}' is also a method of the built-in class ${owner.name}.`);
    if (node.body === undefined) throw new Refusal(`Foreign code is bound to '${signature}' by its name.`);
    if (side.lineage.at(-1)?.next === "unknown")
      throw new Refusal(`The superclass of ${owner.name} is unknown, and may use '${signature}'.`);
    const renamed = signature.replace(nameOf(entry), newName);
    const implicit = [signature, renamed].find((text) => IMPLICIT.test(text));
    if (implicit) throw new Refusal(`Wren sends '${implicit}' without its being written.`);
    const clash = all.find(
      (other) =>
        other.signature === renamed && (side.lineage.includes(other.side) || other.side.lineage.includes(side)),
    );
    if (clash) throw new Refusal(`${clash.owner.name} already has '${renamed}'.`);
  }
}

export function checkMethodRename(
  { project, receivers }: Cursor,
  entries: Entry[],
  found: Reference[],
  newName: string,
): void {
  const all = entriesOf(undefined, project);
  const family = familyOf(entries, project);
  const isRenamed = (entry: Entry): boolean => family.some((other) => isSameEntry(entry, other));
  const [first, ...rest] = entries;
  if (first && rest.some((entry) => !familyOf([first], project).some((other) => isSameEntry(entry, other)))) {
    throw new Refusal(`Several classes have '${first.signature}'. Rename it where one declares it.`);
  }
  checkFamily(family, all, newName);

  const modules = [...project.modules.values()];
  const isUnseen = (node: ast.Import): boolean =>
    !project.targetOf(node) && classesOfBuiltIn(node.module ?? "").length === 0;
  const hasUnseenClasses = modules.some(({ symbols }) => symbols.imports.some(isUnseen));

  /** Whether each method that a send may reach is renamed. */
  function outcomesOf(node: ast.Send | ast.SuperSend, module: Module): boolean[] {
    const parent = node.type === "SuperSend" ? receivers.ofSend(node, module) : undefined;
    const sure: readonly Receiver[] | undefined =
      node.type === "Send" ? project.knowledge.inference.receiversOf(node.receiver) : parent && [parent];
    const reached = (sure?.flatMap((receiver) => entriesOf(receiver, project)) ?? all).filter(
      ({ signature }) => signature === sentAs(node),
    );
    return [...reached.map(isRenamed), ...(sure === undefined && hasUnseenClasses ? [false] : [])];
  }

  for (const module of modules) {
    for (const mention of mentionsOf(module).values()) {
      if (mention.kind !== "send" || !family.some((entry) => nameOf(entry) === mention.node.signature.name)) continue;
      // A bare `super` takes the name of the method that it is in.
      const home =
        mention.token.type === "super" ? project.knowledge.homeAt(module, mention.token.start)?.method : undefined;
      const changes = found.some(
        (other) =>
          other.module === module &&
          (home
            ? other.mention.kind === "method" && other.mention.method.start === home.start
            : other.mention === mention),
      );
      const isConcerned = changes || family.some(({ signature }) => signature === sentAs(mention.node));
      if (!isConcerned || !outcomesOf(mention.node, module).includes(!changes)) continue;
      const place = `${module.path}:${module.source.lineOf(mention.token.start)}`;
      throw new Refusal(`The send of '${sentAs(mention.node)}' at ${place} may be meant for another class.`);
    }
  }
}
