// Follows the functions and fibers that are written in place, to learn which `call` can reach which block.
import type * as ast from "../syntax/ast.js";
import type { ModuleSymbols, Use, Variable } from "./symbols.js";

export interface Callable {
  kind: "Fn" | "Fiber";
  block: ast.Block;
}

/** The messages that neither hand a function or fiber on, nor reveal its class. */
const HARMLESS = new Set(["call", "try", "arity", "isDone", "error"]);

export class Callables {
  /** The blocks written straight inside `Fiber.new`, which no `Fn.call` can reach. */
  readonly fiberBodies = new Set<ast.Block>();
  /** The blocks that only calls with a known receiver can reach. */
  readonly confined = new Set<ast.Block>();
  /** Whether a receiver that is not known may be a fiber. */
  readonly doFibersEscape: boolean;

  constructor(
    private readonly symbols: ModuleSymbols,
    /** Whether other modules, or JavaScript, can take a variable's value. */
    private readonly isShared: (variable: Variable) => boolean,
  ) {
    let doFibersEscape = false;
    for (const [node, use] of symbols.uses) {
      const literal = this.literalOf(node);
      if (literal?.kind === "Fiber") this.fiberBodies.add(literal.block);
      if (literal !== undefined && this.isConfined(use, literal.block)) this.confined.add(literal.block);
      else if (node.type === "Send" && revealsFiber(node, use)) doFibersEscape = true;
    }
    this.doFibersEscape = doFibersEscape || (symbols.coreVariables.get("Fiber")?.escapes ?? false);
  }

  /** The function or fiber that an expression must be, if it is anything but null. */
  of(node: ast.Expression): Callable | undefined {
    return node.type === "Name" ? this.heldBy(this.symbols.variableOf(node)) : this.literalOf(node);
  }

  private literalOf(node: ast.Expression): Callable | undefined {
    for (const kind of ["Fn", "Fiber"] as const) {
      const block = this.symbols.literalBlockOf(node, kind);
      if (block !== undefined) return { kind, block };
    }
    return undefined;
  }

  private heldBy({ sources, kind }: Variable): Callable | undefined {
    // A recursive function is declared first and assigned after.
    const source = sources.length === 1 || (sources.length === 2 && sources[0] === "null") ? sources.at(-1) : undefined;
    if (kind === "evaluated" || typeof source !== "object") return undefined;
    return source.type === "Send" || source.type === "Block" ? this.literalOf(source) : undefined;
  }

  private isConfined(use: Use, block: ast.Block): boolean {
    if (use.kind === "receiver") return HARMLESS.has(use.send.signature.name);
    if (use.kind !== "stored") return use.kind === "discarded";
    const variable = this.symbols.variableOf(use.target);
    if (variable.escapes || this.isShared(variable)) return false;
    return (
      this.heldBy(variable)?.block === block && variable.received.every((send) => HARMLESS.has(send.signature.name))
    );
  }
}

/** Whether a send to `Fiber` may give a fiber, or the class itself, as `Fiber.abort(null)` does. */
function revealsFiber({ receiver, signature, arguments: [argument] }: ast.Send, use: Use): boolean {
  if (receiver.type !== "Name" || receiver.name !== "Fiber") return false;
  if (signature.name === "yield" || signature.name === "suspend") return false;
  if (signature.name !== "abort") return true;
  const isMessage = argument?.type === "Interpolation" || (argument?.type === "Literal" && argument.value !== null);
  return !isMessage && use.kind !== "discarded";
}
