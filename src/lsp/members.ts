import { type ast, constructorOf, type Member, type Module, type Project, type Receiver } from "../tooling/index.js";
import { moduleOf, type Receivers } from "./receivers.js";

/** One signature of one side of a class. */
export interface Entry extends Member {
  side: Receiver;
  signature: string;
}

/** The signature that a method is asked for by. */
export function sentAs({ signature }: { signature: ast.Method["signature"] }): string {
  return (signature.kind === "initializer" ? constructorOf(signature) : signature).text;
}

export function nameOf({ signature }: Entry): string {
  return signature.replace(/(?<=\w)[=(].*/, "");
}

/** A constructor is listed once, on the side of the class. */
function ownEntriesOf(side: Receiver): Entry[] {
  return [...side.own]
    .filter(([signature]) => !signature.startsWith("init "))
    .map(([signature, member]) => ({ ...member, side, signature }));
}

/** What a receiver answers, without what it overrides. If it is unknown, what anything answers. */
export function entriesOf(receiver: Receiver | undefined, project: Project): Entry[] {
  if (receiver === undefined)
    return project.knowledge.classes.flatMap(({ instances, statics }) => [instances, statics]).flatMap(ownEntriesOf);
  return receiver.lineage
    .flatMap(ownEntriesOf)
    .filter(({ signature, side }) => side.own.get(signature) === receiver.find(signature));
}

/** The entries that a written method makes: one for each way to call it. */
export function entriesFor(method: ast.Method, module: Module, project: Project): Entry[] {
  const sides = project.knowledge.classesOf(module).flatMap(({ instances, statics }) => [instances, statics]);
  return sides.flatMap(ownEntriesOf).filter(({ node }) => node?.start === method.start);
}

/** The methods that a send most likely reaches. */
export function entriesReachedBy(node: ast.Send | ast.SuperSend, module: Module, receivers: Receivers): Entry[] {
  const matching = (receiver: Receiver | undefined): Entry[] =>
    entriesOf(receiver, receivers.project).filter(({ signature }) => signature === sentAs(node));
  const receiver = receivers.ofSend(node, module);
  const found = matching(receiver);
  if (found.length > 0 || receiver === undefined) return found;
  // An abstract class sends to what only its subclasses have.
  return receiver.isStatic ? [] : receiver.owner.descendants.flatMap(({ instances }) => matching(instances));
}

/** An entry's method as it is written, with its defaults. */
export function writtenMethodOf(entry: Entry): { module: Module; method: ast.Method } | undefined {
  const module = moduleOf(entry);
  const start = entry.node?.start ?? -1;
  const method = module?.classAt(start)?.methods.find((other) => other.start === start);
  return module && method && { module, method };
}

/** The overloads that defaults make are one method to its writer. */
export function withoutOverloads(entries: Entry[]): Entry[] {
  const seen = new Set<object>();
  return entries.filter((entry) => {
    const key = writtenMethodOf(entry)?.method ?? entry;
    return !seen.has(key) && seen.add(key);
  });
}
