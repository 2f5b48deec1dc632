// What JavaScript can get hold of through a program's exports and its errors, and so may send to.
// The elements of lists are not followed, so a value is taken to get out unless it is used up where it is made.
import { CORE_NAMES } from "../../runtime/core/names.js";
import * as listed from "../../runtime/generated/signature-lists.js";
import type { Facts } from "../analyze/facts.js";
import type { ModuleSymbols, Variable } from "../analyze/symbols.js";
import { ANY, isOnly, LIST, MAP, PRIMITIVE, RANGE, STRING } from "../analyze/value-types.js";
import type { EsProgram } from "../program/es-program.js";
import { isBuiltIn, isJavaScript } from "../program/module-names.js";
import type { Unit } from "../program/unit.js";
import type * as ast from "../syntax/ast.js";
import { Reach } from "./parts.js";

type Node = ast.Module | ast.Statement | ast.Expression;

const GIVING_SEQUENCES = new Set(listed.GIVING_SEQUENCES);
const GIVING_CLASSES = new Set(listed.GIVING_CLASSES);
/** In the core library, these neither keep their last argument nor hand it on. */
const INSPECTING = new Set(listed.INSPECTING);
/** The same for a block, though a lazy sequence keeps it for as long as it is kept itself. */
const CALLING = new Set(listed.CALLING);
/** What any class answers with a primitive. */
const DESCRIBING = new Set(listed.DESCRIBING);
/** The methods of a list that go over no sequence. */
const READING = new Set(listed.READING);
const ABORTING = new Set(["abort(_)", "transferError(_)"]);
/** Their static methods give only copies. */
const PLAIN_CLASSES = /^(?:Num|String|List|System|Object)$/;

/** Each node with the one that it is in. A chain of operators can be too deep for recursion. */
function nodesOf(tree: ast.Module): [node: Node, parent: Node][] {
  const found: [object, Node][] = [[tree, tree]];
  for (const [held, parent] of found) {
    for (const child of Object.values(held)) {
      if (typeof child === "object" && child !== null) found.push([child, "type" in held ? (held as Node) : parent]);
    }
  }
  return found.filter((pair): pair is [Node, Node] => "type" in pair[0]);
}

class Survey {
  private readonly nodes: [node: Node, parent: Node][];

  constructor(
    private readonly symbols: ModuleSymbols,
    private readonly facts: Facts,
    /** Whether a send may go to a JavaScript value, which gets its arguments. */
    private readonly usesJavaScript: boolean,
  ) {
    this.nodes = nodesOf(symbols.tree);
  }

  get reach(): Reach {
    return this.nodes.reduce((most, [node, parent]) => Math.max(most, this.reachOf(node, parent)), Reach.Copies);
  }

  get definesIs(): boolean {
    return [...this.symbols.classes.values()].some(({ instanceSide, staticSide }) =>
      [instanceSide, staticSide].some((side) => side.has("is(_)")),
    );
  }

  get abortsWithPrimitives(): boolean {
    return this.nodes.every(([node]) => {
      const isAbort =
        node.type === "Send"
          ? ABORTING.has(node.signature.text)
          : node.type === "Intrinsic" && node.name === "$failAssertion";
      return !isAbort || (node as ast.Call).arguments.every((value) => isOnly(this.facts.typesOf(value), PRIMITIVE));
    });
  }

  private reachOf(node: Node, parent: Node): Reach {
    switch (node.type) {
      case "Send":
      case "SuperSend":
        return Math.max(this.reachOfResult(node, parent), this.reachOfEntries(node));
      case "For":
        return this.reachOfEntries(node);
      case "Name":
        if (this.symbols.variables.get(node)?.importedAs?.name === "Js")
          return this.isUsedUp(node, parent) ? Reach.Copies : Reach.Objects;
        return this.symbols.variables.get(node)?.kind === "core" ? this.reachOfClass(node, parent) : Reach.Copies;
      case "Block":
        return this.isHandedTo(CALLING, node, parent) ? Reach.Copies : Reach.Objects;
      case "Import":
        if (node.variables.some(({ imported }) => CORE_NAMES.includes(imported.name))) return Reach.Everything;
        return isBuiltIn(node.path.value) && !isJavaScript(node.path.value) ? Reach.Objects : Reach.Copies;
      // A map makes an object for each entry.
      case "Map":
      case "Class":
        return Reach.Objects;
      default:
        return Reach.Copies;
    }
  }

  /** JavaScript may give a Map, and going over it makes an object for each entry. */
  private reachOfEntries(node: ast.Send | ast.SuperSend | ast.For): Reach {
    const iterates = (text: string): boolean =>
      /^(print|write)All\(/.test(text) || (!READING.has(text) && this.facts.isListMethod(text));
    const mayIterate = node.type === "For" || iterates(node.signature.text);
    return this.usesJavaScript && mayIterate ? Reach.Objects : Reach.Copies;
  }

  private reachOfResult(node: ast.Send | ast.SuperSend, parent: Node): Reach {
    const { text } = node.signature;
    if (GIVING_SEQUENCES.has(text)) return this.isUsedUp(node, parent) ? Reach.Copies : Reach.Sequences;
    if (!GIVING_CLASSES.has(text)) return Reach.Copies;
    // It could be any class, so another method could construct anything.
    const mayConstruct = parent.type === "Send" && parent.receiver === node && !DESCRIBING.has(parent.signature.text);
    return this.isUsedUp(node, parent) && !mayConstruct ? Reach.Copies : Reach.Everything;
  }

  private reachOfClass(node: ast.Name, parent: Node): Reach {
    if (!this.isUsedUp(node, parent)) return Reach.Everything;
    if (parent.type !== "Send" || parent.receiver !== node || PLAIN_CLASSES.test(node.name)) return Reach.Copies;
    if (node.name.endsWith("Sequence")) return Reach.Sequences;
    const [error] = parent.signature.text === "abort(_)" ? parent.arguments : [];
    return error !== undefined && isOnly(this.facts.typesOf(error), STRING) ? Reach.Copies : Reach.Objects;
  }

  /** A core method keeps its receiver only in its result, which is judged in turn. */
  private isUsedUp(node: ast.Expression, parent: Node): boolean {
    // A JavaScript class gets the left operand of `is`.
    if (parent.type === "Send" && parent.signature.text === "is(_)" && parent.receiver === node)
      return !this.usesJavaScript || this.facts.typesOf(parent.arguments[0] as ast.Expression) !== ANY;
    if (parent.type === "Send") return parent.receiver === node || this.isHandedTo(INSPECTING, node, parent);
    return parent.type === "For" || parent.type === "Interpolation" || parent.type === "ExpressionStatement";
  }

  private isHandedTo(methods: ReadonlySet<string>, node: ast.Expression, parent: Node): boolean {
    if (parent.type !== "Send" || parent.arguments.at(-1) !== node) return false;
    if (this.usesJavaScript && !isOnly(this.facts.typesOf(parent.receiver), PRIMITIVE | LIST | MAP | RANGE))
      return false;
    return methods.has(parent.signature.text) && !this.facts.mayReachProgram(parent);
  }
}

function holdsPrimitives({ sources }: Variable, facts: Facts): boolean {
  return sources.every((source) => {
    if (typeof source === "string") return source === "null";
    return source.type !== "For" && source.type !== "Class" && isOnly(facts.typesOf(source), PRIMITIVE);
  });
}

export function reachOf(program: EsProgram): Reach {
  const { entries, usesJavaScript } = program.graph;
  const callsJavaScript = usesJavaScript || program.units.some(({ foreign }) => foreign !== undefined);
  const exported = entries.flatMap((entry) =>
    program.entryPlan(entry, true).variables.map((name) => entry.symbols?.moduleVariables.get(name) as Variable),
  );
  // With nothing exported, not even an error is converted.
  if (exported.length === 0 && !callsJavaScript) return Reach.Copies;
  if (program.evaluatesCode) return Reach.Everything;

  const facts = program.factsFor(entries[0] as Unit);
  const surveys = program.units.map(({ symbols }) => new Survey(symbols as ModuleSymbols, facts, usesJavaScript));
  const exportsPrimitives = !callsJavaScript && exported.every((variable) => holdsPrimitives(variable, facts));
  if (exportsPrimitives && surveys.every((survey) => survey.abortsWithPrimitives)) return Reach.Copies;
  // The runtime hands `Num` to the `is` of an object that poses as a count.
  if (surveys.some((survey) => survey.definesIs)) return Reach.Everything;
  return Math.max(...surveys.map((survey) => survey.reach));
}
