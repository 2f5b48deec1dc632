// Infers which expressions are certainly numbers, booleans and so on, so that lowering can drop their guards.
// It is sound because no class can inherit from, or add methods to, the core classes that it reasons about.
import type * as ast from "../syntax/ast.js";
import { CORE_RESULTS, STATIC_RESULTS, type StaticType } from "./core-types.js";
import type { ModuleSymbols, ValueSource, Variable } from "./symbols.js";

/** "pending" is the optimistic start of the inference: no value has been seen yet. */
type Inferred = StaticType | "pending" | undefined;

/** Whether any class outside the core may define a signature. */
export type MayDefine = (signature: string) => boolean;

function join(left: Inferred, right: Inferred): Inferred {
  if (left === "pending") return right;
  return right === "pending" || left === right ? left : undefined;
}

function typeOfLiteral({ value }: ast.Literal): StaticType {
  if (value === null) return "Null";
  if (typeof value === "number") return "Num";
  return typeof value === "string" ? "String" : "Bool";
}

export class Types {
  private readonly ofVariables = new Map<Variable, Inferred>();
  /** Valid for one round of the inference, and for good after the last. */
  private readonly ofSends = new Map<ast.Send, Inferred>();

  constructor(
    private readonly symbols: ModuleSymbols,
    private readonly mayDefine: MayDefine,
  ) {
    let candidates = symbols.allVariables.filter(
      ({ kind, isUsedEarly, sources }) => kind !== "evaluated" && !isUsedEarly && !sources.includes("unknown"),
    );
    for (const variable of candidates) this.ofVariables.set(variable, "pending");
    while (this.refine(candidates)) candidates = candidates.filter((variable) => this.ofVariables.get(variable));
  }

  of(node: ast.Expression): StaticType | undefined {
    const type = this.infer(node);
    return type === "pending" ? undefined : type;
  }

  /** Says whether any type changed. A type only ever moves from "pending" towards unknown, so this ends. */
  private refine(variables: Variable[]): boolean {
    let hasChanged = false;
    this.ofSends.clear();
    for (const variable of variables) {
      const before = this.ofVariables.get(variable);
      let type = before;
      for (const source of variable.sources) type = join(type, this.ofSource(source));
      this.ofVariables.set(variable, type);
      hasChanged ||= type !== before;
    }
    return hasChanged;
  }

  private ofSource(source: ValueSource): Inferred {
    if (typeof source === "string") return source === "null" ? "Null" : undefined;
    if (source.type === "Class") return "Object";
    if (source.type !== "For") return this.infer(source);
    const sequence = this.infer(source.sequence);
    if (sequence === "Range") return "Num";
    return sequence === "String" || sequence === "pending" ? sequence : undefined;
  }

  private infer(node: ast.Expression): Inferred {
    switch (node.type) {
      case "Literal":
        return typeOfLiteral(node);
      case "Name": {
        const variable = this.symbols.variableOf(node);
        return variable.kind === "core" && !variable.isReassigned ? "Object" : this.ofVariables.get(variable);
      }
      case "Send":
        if (!this.ofSends.has(node)) this.ofSends.set(node, this.inferSend(node));
        return this.ofSends.get(node);
      case "Interpolation":
        return "String";
      case "List":
      case "Map":
        return node.type;
      case "This":
      case "Block":
        return "Object";
      case "Assignment":
        return this.infer(node.value);
      case "Logical":
        return join(this.infer(node.left), this.infer(node.right));
      case "Conditional":
        return join(this.infer(node.whenTrue), this.infer(node.whenFalse));
      case "Steps":
        return this.infer(node.result);
      case "Intrinsic":
        return node.name === "$isOmitted" ? "Bool" : undefined;
      case "Implements":
        return "Bool";
      default:
        return undefined;
    }
  }

  private inferSend({ receiver, signature: { text }, arguments: [argument] }: ast.Send): Inferred {
    const coreClass = this.symbols.coreClassOf(receiver);
    if (coreClass !== undefined) return STATIC_RESULTS.get(`${coreClass}.${text}`);
    if (this.isConstructor(receiver, text)) return "Object";

    const type = this.infer(receiver);
    if (type === "pending") return type;
    const isCore = type !== undefined && type !== "Object";
    if (!isCore && this.mayDefine(text)) return undefined;
    if (text === "+(_)" || text === "*(_)") {
      if (type === "Num" || type === "String" || type === "List") return type;
      // Of the core classes, only Num can add a number.
      const added = text === "+(_)" && argument !== undefined ? this.infer(argument) : undefined;
      return added === "Num" || added === "pending" ? added : undefined;
    }
    return text === "[_]" && type === "String" ? type : CORE_RESULTS.get(text);
  }

  private isConstructor(receiver: ast.Expression, text: string): boolean {
    if (receiver.type !== "Name") return false;
    const variable = this.symbols.variableOf(receiver);
    const [source] = variable.sources;
    if (variable.sources.length > 1 || variable.kind === "evaluated") return false;
    if (typeof source !== "object" || source.type !== "Class") return false;
    return this.symbols.classes.get(source)?.staticSide.get(text)?.signature.kind === "initializer";
  }
}
