// Finds the fields that no code can read while they are still null.
import type * as ast from "../syntax/ast.js";
import type { Hierarchy } from "./hierarchy.js";
import type { ClassInfo, FunctionInfo } from "./symbols.js";

function commonTo(lists: string[][]): string[] {
  return (lists[0] ?? []).filter((field) => lists.every((list) => list.includes(field)));
}

/** The fields that a statement has certainly assigned when it ends. */
export function fieldsAssignedBy(node: ast.Expression | ast.Statement): string[] {
  switch (node.type) {
    case "Assignment":
      return [...(node.target.type === "Field" ? [node.target.name] : []), ...fieldsAssignedBy(node.value)];
    case "ExpressionStatement":
      return fieldsAssignedBy(node.expression);
    case "BlockStatement":
      return node.body.flatMap(fieldsAssignedBy);
    case "If": {
      const paths = node.otherwise ? [...node.branches.map(({ body }) => body), node.otherwise] : [];
      return commonTo(paths.map(fieldsAssignedBy));
    }
    default:
      return [];
  }
}

export function stepsOf({ method }: FunctionInfo): (ast.Expression | ast.Statement)[] {
  return [method?.body ?? []].flat();
}

export class FieldInitialization {
  private readonly results = new Map<ClassInfo, ReadonlySet<string>>();

  constructor(private readonly hierarchy: Hierarchy) {}

  isInitialized(info: ClassInfo, field: string): boolean {
    const fields = this.results.get(info) ?? new Set(this.find(info));
    this.results.set(info, fields);
    return fields.has(field);
  }

  private find(info: ClassInfo): string[] {
    if (!this.hierarchy.isComplete || !this.doSubclassesCallUp(info)) return [];
    // An overload evaluates the defaults, and then runs the initializer that was written.
    const overloads = info.initializers.filter(({ method }) => method?.isOverload);
    if (overloads.some(({ sharesThisAt, fieldReads }) => sharesThisAt < Infinity || fieldReads.length > 0)) return [];
    const written = info.initializers.filter(({ method }) => !method?.isOverload);
    return commonTo(written.map((fn) => this.assignedFirst(fn, info)));
  }

  private assignedFirst(fn: FunctionInfo, info: ClassInfo): string[] {
    const superCall = this.doAncestorsShareThis(info) ? fn.sites.find(({ type }) => type === "SuperSend") : undefined;
    const limit = Math.min(fn.sharesThisAt, superCall?.start ?? Infinity);
    return stepsOf(fn).flatMap((step) => {
      const isUnread = (field: string): boolean =>
        !fn.fieldReads.some(({ name, start }) => name === field && start < step.end);
      return step.end <= limit ? fieldsAssignedBy(step).filter(isUnread) : [];
    });
  }

  private doAncestorsShareThis(info: ClassInfo): boolean {
    const parent = this.hierarchy.superclassOf(info);
    if (typeof parent === "string") return parent !== "Object";
    return parent.initializers.some(({ sharesThisAt }) => sharesThisAt < Infinity) || this.doAncestorsShareThis(parent);
  }

  /** Whether every constructor of every subclass runs one of this class's before it shares `this`. */
  private doSubclassesCallUp(info: ClassInfo): boolean {
    const callsUp = (fn: FunctionInfo): boolean =>
      stepsOf(fn).some((step) => {
        const call = step.type === "ExpressionStatement" ? step.expression : step;
        if (call.type !== "SuperSend" || call.end > fn.sharesThisAt) return false;
        return call.signature.kind === "initializer" && info.instanceSide.has(call.signature.text);
      });
    const isSafe = (fn: FunctionInfo): boolean => (fn.method?.isOverload ? fn.sharesThisAt === Infinity : callsUp(fn));
    return this.hierarchy
      .subclassesOf(info)
      .every((subclass) => subclass.initializers.every(isSafe) && this.doSubclassesCallUp(subclass));
  }
}
