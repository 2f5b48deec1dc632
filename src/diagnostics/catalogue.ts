// Gives each message its code, which is its name with hyphens: `undefinedVariable` has `undefined-variable`.
// The codes are public, so the names stay. `scripts/list-codes.js` makes the reference from the comments on them.

export interface Message<Code extends string = string> {
  code: Code;
  message: string;
  hint?: string | undefined;
}

type Text = string | Omit<Message, "code">;

export type CodeOf<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${CodeOf<Rest>}`
  : "";

type Catalogue<Entries> = {
  [Name in keyof Entries]: Entries[Name] extends (...values: infer Values) => Text
    ? (...values: Values) => Message<CodeOf<Name>>
    : Message<CodeOf<Name>>;
};

export const withHint = (message: string, hint: string | undefined): Text => ({ message, hint });

export function catalogue<Entries extends Record<string, Text | ((...values: never[]) => Text)>>(
  entries: Entries,
): Catalogue<Entries> {
  const coded = Object.entries(entries).map(([name, entry]) => {
    const code = name.replace(/[A-Z]/g, "-$&").toLowerCase();
    const withCode = (text: Text): Message => (typeof text === "string" ? { code, message: text } : { code, ...text });
    return [name, typeof entry === "function" ? (...values: never[]) => withCode(entry(...values)) : withCode(entry)];
  });
  return Object.fromEntries(coded);
}
