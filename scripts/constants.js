// V8 takes a module's variable for a constant only if it is a `const` that is neither imported nor exported, and
// esbuild makes each a `var`. With its constants back, a yield under the loader takes a fifth less time.
import { parse } from "acorn";

/** Every name in the target of an assignment, of whatever scope, but for the object of a property. */
function noteAssigned(node, names, isTarget = false) {
  if (node.type === "Identifier" && isTarget) names.add(node.name);
  for (const [key, value] of Object.entries(node)) {
    const assigns =
      /^(AssignmentExpression|Update|ForIn|ForOf)/.test(node.type) && (key === "left" || key === "argument");
    for (const child of [value].flat()) {
      if (child?.type) noteAssigned(child, names, assigns || (isTarget && node.type !== "MemberExpression"));
    }
  }
  return names;
}

function importThroughCopies({ specifiers, source }) {
  const imports = specifiers.map(({ imported, local }) => `  ${imported.name} as ${local.name}$imported`);
  const copies = specifiers.map(({ local }) => `const ${local.name} = ${local.name}$imported;`);
  return `import {\n${imports.join(",\n")}\n} from ${source.raw};\n${copies.join("\n")}`;
}

function exportThroughCopies({ specifiers }) {
  const copies = specifiers.map(({ local, exported }) => `const ${exported.name}$exported = ${local.name};`);
  const exports = specifiers.map(({ exported }) => `  ${exported.name}$exported as ${exported.name}`);
  return `${copies.join("\n")}\nexport {\n${exports.join(",\n")}\n};`;
}

/** For a chunk of esbuild's. Chunks import no circle, and the runtime exports no variable that changes. */
export function restoreConstants(code) {
  const tree = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const assigned = noteAssigned(tree, new Set());
  const isFixed = ({ id, init }) =>
    init !== null && ![...noteAssigned(id, new Set(), true)].some((name) => assigned.has(name));
  const rewrite = (node, text) => {
    if (node.kind === "var" && node.declarations.every(isFixed)) return text.replace("var", "const");
    if (!node.specifiers?.length) return text;
    return node.type === "ImportDeclaration" ? importThroughCopies(node) : exportThroughCopies(node);
  };
  const pieces = tree.body.map(
    (node, index) =>
      code.slice(tree.body[index - 1]?.end ?? 0, node.start) + rewrite(node, code.slice(node.start, node.end)),
  );
  return `${pieces.join("")}\n`;
}
