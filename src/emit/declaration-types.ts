import type { TypeHint } from "../syntax/ast.js";

export const ANY = "any";

const PRIMITIVES = new Map(
  Object.entries({ Num: "number", Int: "number", Float: "number", String: "string", Bool: "boolean", Null: "null" }),
);

/** A wrapper also has the methods of its core class, which are not typed. */
const iterableOf = (element: string): string => `(Iterable<${element}> & { [member: string]: any })`;

/** The TypeScript type for a hint. Hints are never checked, so a name that means nothing here is `any`. */
export function typeOfHint(hint: TypeHint | undefined, findClass: (name: string) => string | undefined): string {
  if (hint === undefined) return ANY;
  const [first = ANY, second = ANY] = hint.arguments.map((argument) => typeOfHint(argument, findClass));
  const generics = new Map([
    ["List", `Array<${first}>`],
    ["Map", `Map<${first}, ${second}>`],
    ["Sequence", iterableOf(first)],
    ["Fiber", iterableOf(first)],
    ["Range", iterableOf("number")],
    ["Fn", "((...args: any[]) => any)"],
  ]);
  const type = findClass(hint.name) ?? PRIMITIVES.get(hint.name) ?? generics.get(hint.name) ?? ANY;
  return hint.isOptional && type !== ANY ? `${type} | null` : type;
}
