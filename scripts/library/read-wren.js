// Reads the classes of the runtime's Wren.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { readComment, readOwner } from "./doc-comments.js";

/** What the `///` lines say, among the comments just above a node. */
function commentAbove({ start }, source) {
  const lines = [];
  for (let line = source.lineOf(start) - 1; line > 0 && source.lineBytes(line).trim().startsWith("//"); line--) {
    lines.unshift(source.lineBytes(line).trim());
  }
  return readComment(lines.flatMap((line) => (line.startsWith("///") ? line.slice(3) : [])).join(" "));
}

function methodOf(node, className, source) {
  const { text, tags } = commentAbove(node, source);
  const isConstructor = node.signature.kind === "initializer";
  const result = isConstructor ? className : node.returnType?.name;
  return {
    signature: node.signature.text.replace(/^init /, ""),
    isStatic: node.isStatic || isConstructor,
    parameters: node.parameters.map(({ name }) => name),
    gives: result && [result],
    lists: tags.listed,
    text,
  };
}

/** Gives the parts of Wren classes that a file holds. */
export function readWren(path, { readSyntax, sourceOf }) {
  const { tree, source } = readSyntax(sourceOf(readFileSync(path, "utf8"), path));
  const module = path.includes("modules") ? basename(path, ".wren") : undefined;
  const classes = tree.body.filter(({ type }) => type === "Class");
  return classes.map((node) => {
    const { text, tags } = commentAbove(node, source);
    const isPart = tags.wren.length > 0;
    const { name, is } = isPart ? readOwner(tags.wren[0]) : { name: node.variable.name, is: node.superclass?.name };
    const methods = node.methods.map((method) => methodOf(method, name, source));
    return { name, is, text, module, isOpen: !isPart && tags.sealed.length === 0, methods };
  });
}
