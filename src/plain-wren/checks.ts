// What plain Wren cannot do or say.
import type { Facts } from "../analyze/facts.js";
import { isOnly, NULL, RANGE, STRING } from "../analyze/value-types.js";
import { MAX_NAME_LENGTH } from "../diagnostics/limits.js";
import type { Span } from "../diagnostics/source-text.js";
import { importedName, type ModuleGraph } from "../program/graph.js";
import { isJavaScript } from "../program/module-names.js";
import type { Expression, Identifier, Send } from "../syntax/ast.js";
import { constructorOf, type Signature } from "../syntax/signature.js";
import type { Hierarchy, Way, WrittenClass, WrittenModule } from "./hierarchy.js";
import { isConstructor } from "./initializers.js";
import { refusals } from "./messages.js";
import { plainSignature } from "./names.js";

const ADDED_CLASSES = new Map([["io", ["Stderr"]]]);
const ADDED_STATICS = new Map([
  ["Stdin", ["read()", "readLine(_)"]],
  ["Process", ["exit()", "exit(_)"]],
]);

export function checkNameLength({ reporter }: WrittenModule, span: Span, signature: Signature): void {
  const { name } = plainSignature(signature);
  if (name.length > MAX_NAME_LENGTH) reporter.error(span, refusals.plainNameTooLong(signature.text, name));
}

/** Two signatures may only share a plain name in classes where one could not take the other's place. */
export function checkSignatures(hierarchy: Hierarchy, owner: WrittenClass): void {
  const onClass = ({ method }: Way): boolean => method.isStatic || isConstructor(method);
  const sentAs = ({ method, signature }: Way): Signature =>
    isConstructor(method) ? constructorOf(signature) : signature;
  const seen = new Map<string, [WrittenClass, Way]>();
  for (const each of hierarchy.lineageOf(owner).classes.reverse()) {
    for (const way of each === owner ? each.ways : each.ways.filter((inherited) => !onClass(inherited))) {
      const plain = plainSignature(sentAs(way)).text;
      const [holder, other] = seen.get(`${onClass(way)} ${plain}`) ?? [];
      seen.set(`${onClass(way)} ${plain}`, [each, way]);
      if (each !== owner) continue;
      checkNameLength(owner.module, way.method.signatureEnd, way.signature);
      if (!holder || !other || sentAs(other).text === sentAs(way).text) continue;
      // A superclass with no extension may have been built from one that had these labels.
      const isAcrossBuilds = holder.module !== owner.module && holder.module.parsed.usedExtensions.size === 0;
      if (isAcrossBuilds && sentAs(other).text === plain) continue;
      const message = refusals.plainNameClash(sentAs(way).text, sentAs(other).text, holder.node.variable.name, plain);
      owner.module.reporter.error(way.method.signatureEnd, message);
    }
  }
}

/** The generated code names these. */
export function checkCoreNames({ symbols, reporter }: WrittenModule, plainText: string): void {
  const { bytes } = reporter.source;
  for (const name of ["Fn", "Fiber", "Class"]) {
    if (plainText.split(name).length <= bytes.split(name).length) continue;
    const hides = [...symbols.variables].find(
      ([, each]) => each.name === name && (each.kind !== "core" || each.isReassigned),
    );
    if (hides) reporter.error(hides[0] as Identifier, refusals.hiddenCoreClass(name));
  }
}

function additionIn(send: Send, module: WrittenModule, hierarchy: Hierarchy, facts: Facts): string | undefined {
  const { receiver, signature, arguments: values } = send;
  const is = (node: Expression | undefined, type: number): boolean =>
    node !== undefined && isOnly(facts.typesOf(node) & ~NULL, type);
  if (signature.text === "bytesAt(_)" && is(receiver, STRING)) return "'bytesAt(_)' of String";
  const isOfBytes = receiver.type === "Send" && receiver.signature.text === "bytes" && is(receiver.receiver, STRING);
  if (signature.text === "[_]" && isOfBytes && is(values[0], RANGE)) return "A range of 'bytes'";
  const owner = hierarchy.classOf(module, receiver);
  const isAdded = typeof owner === "string" && ADDED_STATICS.get(owner)?.includes(signature.text);
  return isAdded ? `'${signature.text}' of ${owner}` : undefined;
}

export function checkLibraryUse(module: WrittenModule, graph: ModuleGraph, hierarchy: Hierarchy, facts: Facts): void {
  const { symbols, reporter } = module;
  for (const node of symbols.imports) {
    const name = importedName(node, reporter.source.module);
    if (!graph.builtIns.has(name)) continue;
    if (isJavaScript(name)) reporter.error(node.path, refusals.foreignImport(name));
    for (const { imported } of node.variables) {
      if (ADDED_CLASSES.get(name)?.includes(imported.name))
        reporter.error(imported, refusals.notInInterpreter(imported.name));
    }
  }
  for (const site of [symbols.root, ...symbols.functions.values()].flatMap(({ sites }) => sites)) {
    const addition = site.type === "Send" && additionIn(site, module, hierarchy, facts);
    if (addition) reporter.error({ start: site.selector, end: site.end }, refusals.notInInterpreter(addition));
  }
}
