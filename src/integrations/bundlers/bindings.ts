import { type Program, parse } from "acorn";

/** The specifiers that an ES module takes exports from, and does not only run. Nothing if that cannot be told. */
export function specifiersInUse(code: string | undefined): string[] | undefined {
  if (code === undefined || /\brequire\(/.test(code)) return undefined;
  let program: Program;
  try {
    program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch {
    return undefined;
  }
  const sources = program.body.flatMap((node) =>
    "source" in node && node.source ? [{ node, text: `${node.source.value}` }] : [],
  );
  return sources
    .filter(({ node }) => node.type !== "ImportDeclaration" || node.specifiers.length > 0)
    .map(({ text }) => text);
}
