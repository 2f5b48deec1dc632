import type { Import, Statement } from "../syntax/ast.js";

export function mayReturn(node: Statement): boolean {
  switch (node.type) {
    case "Return":
      return true;
    case "BlockStatement":
      return node.body.some(mayReturn);
    case "If":
      return node.branches.some(({ body }) => mayReturn(body)) || (!!node.otherwise && mayReturn(node.otherwise));
    case "While":
    case "For":
      return mayReturn(node.body);
    default:
      return false;
  }
}

/** The imports that a module's body reaches every time, unless it aborts first. */
export function unconditionalImports(body: Statement[]): Import[] {
  const lastIndex = body.findIndex(mayReturn);
  return body.slice(0, lastIndex < 0 ? undefined : lastIndex + 1).flatMap((node) => {
    if (node.type === "BlockStatement") return unconditionalImports(node.body);
    return node.type === "Import" ? [node] : [];
  });
}
