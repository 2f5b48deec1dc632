// `class Stack[T = Object] { … }` becomes a function that holds the class statement, and runs once for each `T`.
// The methods of Wren 0.4 see no local variable outside their class, so each parameter is a static field there.
import type { Span } from "../diagnostics/source-text.js";
import type { Name } from "../syntax/ast.js";
import { type Context, contains, methodAt, stringLiteral } from "./context.js";
import type { Draft } from "./draft.js";
import type { WrittenClass } from "./hierarchy.js";
import { restoreLines, withoutMarks } from "./lines.js";
import { barred, completions, endOf } from "./lists.js";
import { refusals } from "./messages.js";
import { addedMembers, type Member, placeMembers, rewriteHead } from "./methods.js";

const fieldFor = (draft: Draft, name: string): string => draft.freshName(`__${name}`);

export function rewriteClassParameter(context: Context, node: Name): void {
  const { module, draft } = context;
  // Desugaring declares the parameters in a block, which it places at the class's name.
  const place = module.variableOf(node)?.owner.block?.start;
  const owner = module.classes.find((each) => each.node.variable.start === place);
  const around = owner && methodAt(context, node.start);
  if (!owner || !around || !contains(owner.node, around.method.start)) return;
  const holds = (each: WrittenClass): boolean => each.node.methods.some((method) => contains(method, node.start));
  for (const inner of module.classes.slice(0, module.classes.indexOf(owner)).filter(holds)) {
    if (inner.node.parameters.length > 0) module.reporter.error(node, refusals.outerClassParameter(node.name));
    context.outerParameters.set(inner, (context.outerParameters.get(inner) ?? new Set()).add(node.name));
  }
  draft.replace(draft.withoutParentheses(node), fieldFor(draft, node.name));
}

/** An inner class has static fields of its own, so it is handed the parameters that it uses. */
function outerBinding({ draft, outerParameters }: Context, owner: WrittenClass): [Member, string] | undefined {
  const names = [...(outerParameters.get(owner) ?? [])];
  if (names.length === 0) return undefined;
  const bind = draft.freshName("bind");
  const stores = names.map((name) => `${fieldFor(draft, name)} = ${name}`);
  const text = `static ${bind}(${names.join(", ")}) { [${stores.join(", ")}] }`;
  const fields = names.map((name) => fieldFor(draft, name));
  return [{ text, near: owner.node.end }, `${owner.node.variable.name}.${bind}(${fields.join(", ")})`];
}

/** What takes the arguments, and what gives the class the name that has them in it. */
function instantiationMembers({ draft }: Context, { node, ways }: WrittenClass): Member[] {
  const names = node.parameters.map(({ name }) => name);
  const title = fieldFor(draft, "name");
  const stores = names.map((name) => `${fieldFor(draft, name)} = ${name}`);
  stores.push(`${title} = "${node.variable.name}[${names.map((name) => `%(${name})`).join(", ")}]"`);
  const lacks = (text: string, isStatic: boolean): boolean =>
    !ways.some(({ method, signature }) => signature.text === text && method.isStatic === isStatic);
  const texts = [
    `static ${draft.freshName("bind")}(${names.join(", ")}) { [${stores.join(", ")}] && this }`,
    lacks("name", true) && `static name { ${title} }`,
    lacks("toString", true) && `static toString { ${title} }`,
    lacks("toString", false) && !node.superclass && `toString { "instance of %(this.type.name)" }`,
  ];
  return texts.flatMap((text) => (text ? { text, near: node.end } : []));
}

/** Where a class starts, with its attributes. */
function startWithAttributes(draft: Draft, start: number): number {
  const attribute = draft.attributes().find(({ end }) => draft.after(end).start === start);
  return attribute ? startWithAttributes(draft, attribute.start) : start;
}

/** The interpreter shifts the fields and rebinds `super` of a subclass whose statement runs twice. */
function needsOwnCode(draft: Draft, { node }: WrittenClass): boolean {
  return node.superclass !== undefined && draft.tokensIn(node).some(({ type }) => type === "field" || type === "super");
}

/** Code that compiles a function anew each time, with the lines that it has in the source. */
function compiledAnew(draft: Draft, fn: string, line: number): string {
  const quotes = draft.freshName("quotes");
  const code = restoreLines(fn, line);
  const restore = code.includes('"""') ? `.replace("${quotes}", ${stringLiteral('"""')})` : "";
  const source = `"\\n" * ${Math.max(line - 1, 0)} + """${code.replaceAll('"""', quotes)}"""${restore}`;
  return `${draft.freshName("Meta")}.compileExpression(${source}).call()`;
}

function wrapInFamily(context: Context, owner: WrittenClass, header: Span): void {
  const { draft } = context;
  const { variable, parameters, superclass, start, end } = owner.node;
  const names = parameters.map(({ name }) => name);
  const shortCalls = completions(draft, parameters);
  const opening = `var ${variable.name} = ${context.supportAt(start)}.family("${variable.name}", ${shortCalls}) {${barred(names)}`;
  const parent = superclass && withoutMarks(draft.text(superclass));
  const base = draft.freshName("Base");
  draft.replace(header, superclass ? ` is ${base} ` : " ");

  const whole = { start: startWithAttributes(draft, start), end };
  const indent = `\n${draft.indentAt(start)}`;
  const body = `${draft.text(whole)}${indent}return ${variable.name}.${draft.freshName("bind")}(${names.join(", ")})${indent}}`;
  if (needsOwnCode(draft, owner)) {
    const fn = compiledAnew(
      draft,
      `Fn.new {${barred([...names, base])}${indent}${body}`,
      draft.source.lineOf(whole.start) - 1,
    );
    draft.replace(whole, `${opening} ${fn}.call(${[...names, parent].join(", ")}) }`);
    return;
  }
  // The superclass is evaluated outside, where the class's own name still means the family.
  const [before, after] = parent ? [`${opening} Fn.new {|${base}|`, `.call(${parent}) }`] : [opening, ""];
  const lineAbove = draft.token(draft.indexAt(whole.start) - 2);
  if (lineAbove.type === "newline") draft.fillLine(lineAbove, draft.indentAt(start) + before);
  draft.replace(whole, (lineAbove.type === "newline" ? "" : before + indent) + body + after);
}

export function rewriteClass(context: Context, owner: WrittenClass): void {
  const { draft } = context;
  const { variable, parameters, superclass, methods } = owner.node;
  const last = parameters.at(-1);
  const headerEnd = superclass?.end ?? (last ? endOf(last) : variable.end);
  const opening = draft.tokensIn({ start: headerEnd, end: owner.node.end }).find(({ type }) => type === "{") as Span;

  const members = [...addedMembers(context, owner), ...(last ? instantiationMembers(context, owner) : [])];
  const [binder, binding] = outerBinding(context, owner) ?? [];
  if (binder) members.push(binder);
  for (const method of methods) rewriteHead(context, owner, method);
  placeMembers(draft, owner, opening, members);
  if (last) wrapInFamily(context, owner, { start: variable.end, end: opening.start });
  // A subscript may have become a call, which would take the braces for its block.
  else if (
    superclass &&
    withoutMarks(draft.text(superclass)) !== draft.source.bytes.slice(superclass.start, superclass.end)
  ) {
    draft.replace(superclass, `(${draft.text(superclass)})`);
  }
  if (binding) draft.replace(owner.node, `${draft.text(owner.node)}\n${draft.indentAt(owner.node.start)}${binding}`);
}
