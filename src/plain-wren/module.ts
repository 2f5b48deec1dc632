// Writes a module as plain Wren 0.4. It edits the text and prints no tree, so what has no extension stays as it is.
import { pipePlanner } from "../desugar/pipes.js";
import { rewrite } from "../desugar/rewrite.js";
import type { Expression, Import, Module, Pipe, Statement } from "../syntax/ast.js";
import type { Token } from "../syntax/token.js";
import { rewriteAssert } from "./assertions.js";
import { rewriteBlock } from "./blocks.js";
import { rewriteCall } from "./calls.js";
import { rewriteClass, rewriteClassParameter } from "./classes.js";
import { type Context, stringLiteral } from "./context.js";
import { Draft } from "./draft.js";
import type { WrittenClass, WrittenModule } from "./hierarchy.js";
import { restoreLines } from "./lines.js";
import { isCallItself, rewritePipe } from "./pipes.js";
import { supportLines, supportName } from "./support.js";

export interface Surroundings extends Pick<Context, "hierarchy" | "initializers" | "assertMode"> {
  /** The bytes of another path for an import, if the interpreter would not find the module by its own. */
  pathFor(node: Import): string | undefined;
}

function rewriteStatement(context: Context, node: Statement, { pathFor }: Surroundings): void {
  const { draft, module } = context;
  if (node.type === "Var" && node.hint) draft.replace({ start: node.variable.end, end: node.hint.end }, "");
  if (node.type === "Class") rewriteClass(context, module.classes.find((each) => each.node === node) as WrittenClass);
  if (node.type !== "Import") return;
  const linked = module.symbols.imports.find(({ start }) => start === node.start);
  const path = linked && pathFor(linked);
  if (path !== undefined) draft.replace(node.path, stringLiteral(path));
}

function rewriteTree(context: Context, tree: Module, surroundings: Surroundings): void {
  const planOf = pipePlanner(tree, false);
  /** A pipe writes these itself, with its values among their arguments. */
  const stages = new Set<Expression>();
  const rewritePiped = (pipe: Pipe): void => rewritePipe(context, pipe, planOf(pipe));
  rewrite(tree, {
    enter(node) {
      if (node.type === "Pipe" && isCallItself(node, planOf(node))) stages.add(node.stage);
      return node;
    },
    expression(node) {
      if (stages.has(node)) return node;
      if (node.type === "Send" || node.type === "SuperSend") rewriteCall(context, node);
      else if (node.type === "Block") rewriteBlock(context, node);
      else if (node.type === "Pipe") rewritePiped(node);
      else if (node.type === "Assert") rewriteAssert(context, node);
      const name = node.type === "Assignment" ? node.target : node;
      if (name.type === "Name") rewriteClassParameter(context, name);
      return node;
    },
    statement(node) {
      rewriteStatement(context, node, surroundings);
      return node;
    },
  });
}

/** Gives the whole text, with the support before the top-level statement around an offset: on empty lines if it can. */
function withSupport(draft: Draft, { body, end }: Module, offset: number): string {
  const earlier = body.filter((statement) => statement.end <= offset).map((statement) => statement.end);
  const { bytes } = draft.source;
  const lines = supportLines(draft);
  const hasShebang = bytes.startsWith("#!/");
  const isFirstLineEmpty = draft.token(0).type === "newline" && !hasShebang;
  const top = isFirstLineEmpty ? `${lines.shift()}${/^\s/.test(bytes) ? "" : " "}` : "";
  const empty = [0, ...earlier].flatMap((from) => draft.emptyLinesAfter(from));
  if (empty.length >= lines.length) {
    for (const line of lines) draft.fillLine(empty.shift() as Token, line);
    return top + draft.text({ start: 0, end });
  }
  if (earlier.length === 0 && draft.token(0).type !== "newline")
    return `${lines.join("\n")}\n${draft.text({ start: 0, end })}`;
  const cut = draft.token(draft.indexAt(earlier.at(-1) ?? 0)).start;
  return [top + draft.text({ start: 0, end: cut }), ...lines].join("\n") + draft.text({ start: cut, end });
}

/** Gives bytes. What cannot be carried over goes to the module's reporter. */
export function plainTextOf(module: WrittenModule, surroundings: Surroundings): string {
  const { tree, tokens } = module.parsed;
  const draft = new Draft(module.unit.source, tokens);
  let firstSupported = Infinity;
  const supportAt = (offset: number): string => {
    firstSupported = Math.min(firstSupported, offset);
    return supportName(draft);
  };
  for (const attribute of draft.attributes()) {
    if (draft.before(attribute.end - 1).type === "(") draft.replace(attribute, "");
  }
  rewriteTree({ ...surroundings, module, draft, outerParameters: new Map(), supportAt }, tree, surroundings);
  return restoreLines(firstSupported < Infinity ? withSupport(draft, tree, firstSupported) : draft.text(tree));
}
