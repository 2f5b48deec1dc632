// The properties that only the runtime itself uses, and that a bundle may therefore spell shorter.
import type { AnyNode } from "acorn";
import { mentionsIn } from "../mentions.js";
import { nameOf, propertyOf } from "./syntax.js";

/** It is no signature, field or helper, and is long enough to gain. */
const PLAIN_NAME = /^[a-z][a-zA-Z]{2,}$/;
const SENTENCE = /\w[.?:](?: |$)/;

const keysOf = (members: AnyNode[]): string[] =>
  members.map((member) => ("computed" in member && "key" in member && !member.computed ? nameOf(member.key) : ""));

/**
 * A name is private if the code both defines it and reads it as a name, never holds it as text, and does not share it
 * with JavaScript. One that is only defined may be the key of a table, or an option for someone else's function.
 */
export function privateNamesIn(statements: AnyNode[], shared: ReadonlySet<string>): string[] {
  const [defined, read, spelled] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const add = (set: Set<string>, names: string[]): void => {
    for (const name of names) set.add(name);
  };
  mentionsIn(statements, (node) => {
    if (node.type === "ObjectExpression") add(defined, keysOf(node.properties));
    if (node.type === "ClassBody") add(defined, keysOf(node.body));
    if (node.type === "AssignmentExpression") defined.add(propertyOf(node.left));
    if (node.type === "ObjectPattern") add(read, keysOf(node.properties));
    if (node.type === "MemberExpression") read.add(propertyOf(node));
    const table = node.type === "CallExpression" && propertyOf(node.callee) === "entries" && node.arguments[0];
    if (table && table.type === "ObjectExpression") add(spelled, keysOf(table.properties));
    if (node.type === "Literal" && !SENTENCE.test(`${node.value}`)) add(spelled, `${node.value}`.split(/\W+/));
    return undefined;
  });
  // JavaScript sees the fields of a range, say, which have the names of their getters.
  const isShown = (name: string): boolean => shared.has(name) || spelled.has(name) || defined.has(`$get_${name}`);
  return [...defined].filter((name) => PLAIN_NAME.test(name) && read.has(name) && !isShown(name));
}
