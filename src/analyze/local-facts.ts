// What evaluated code tells of itself with no flow analysis, which would put 12 KB into each bundle that uses `Meta`.
// It knows the types of literals, of arithmetic, and of the locals that hold those. Any other send may pause.
import type * as ast from "../syntax/ast.js";
import { isOperator } from "../syntax/signature.js";
import type { LoweringFacts } from "./lowering-facts.js";
import { Handling } from "./pauses.js";
import type { FunctionInfo, ModuleSymbols, Site, ValueSource, Variable } from "./symbols.js";
import {
  ANY,
  BOOL,
  CLASS,
  INSTANCE,
  isOnly,
  LIBRARY,
  LIST,
  MAP,
  NULL,
  NUM,
  PRIMITIVE,
  RANGE,
  STRING,
  type Types,
} from "./value-types.js";

const COLLECTIONS = STRING | LIST | MAP | RANGE;

/** Methods that call no Wren code: their receivers, what their signatures match, and their result. The first counts. */
const NATIVES: [receivers: Types, signature: RegExp, result: Types][] = [
  [NUM, /^([-+*/%&|^~]|<<|>>|(floor|ceil|abs|sqrt)$)/, NUM],
  [NUM, /^\.\./, RANGE],
  [NUM | BOOL | NULL | COLLECTIONS, /^([<>]=?\(|[=!])/, BOOL],
  [STRING, /^\+/, STRING],
  [STRING | LIST | MAP, /^count$/, NUM],
  [COLLECTIONS, /^(\[|add\(|removeAt\(|containsKey\()/, ANY],
  [NUM | BOOL | NULL, /^/, ANY],
];

const isLocal = ({ kind }: Variable): boolean => kind === "local" || kind === "temporary";

export class LocalFacts implements LoweringFacts {
  private readonly variables = new Map<Variable, Types>();
  private readonly expressions = new Map<ast.Expression, Types>();

  /** Each local starts with no type, and takes those of its sources until nothing changes. */
  constructor(private readonly symbols: ModuleSymbols) {
    for (let hasGrown = true; hasGrown; ) {
      hasGrown = false;
      this.expressions.clear();
      for (const variable of symbols.allVariables.filter(isLocal)) {
        const known = this.typesIn(variable);
        const found = variable.sources.reduce((all: Types, source) => all | this.typesFrom(source), known);
        this.variables.set(variable, found);
        hasGrown ||= found !== known;
      }
    }
  }

  typesOf(node: ast.Expression): Types {
    return this.typesFrom(node) || ANY;
  }

  handlingOf(site: Site): Handling {
    return this.callsOnlyNatives(site) ? Handling.None : Handling.Pause;
  }

  mayPause(fn: FunctionInfo): boolean {
    return !fn.sites.every((site) => this.callsOnlyNatives(site));
  }

  mayReachProgram(site: Site): boolean {
    return site.type !== "Send" || (this.typesOf(site.receiver) & (CLASS | INSTANCE)) !== 0;
  }

  mayReachJavaScript(site: ast.Send | ast.For): boolean {
    return (this.typesOf(site.type === "For" ? site.sequence : site.receiver) & INSTANCE) !== 0;
  }

  /** Every caller tests for a pause, and so passes an abort on. */
  abortsByReturning({ block, method }: FunctionInfo): boolean {
    return block !== undefined || (method?.signature.kind === "method" && !isOperator(method.signature));
  }

  // Each of these gives the answer that is always safe.
  mayRun = (): boolean => true;
  mayMiss = (): boolean => true;
  mayDefine = (): boolean => true;
  maySuspend = (): boolean => true;
  makesCalls = (): boolean => true;
  isListMethod = (): boolean => true;
  yieldsInLoop = (): boolean => false;

  private callsOnlyNatives(site: Site): boolean {
    if (site.type === "Send") return this.nativeResultOf(site, this.typesOf(site.receiver)) !== undefined;
    if (site.type === "For") return isOnly(this.typesOf(site.sequence), COLLECTIONS);
    return site.type === "Interpolation" && site.expressions.every((part) => isOnly(this.typesOf(part), PRIMITIVE));
  }

  private typesIn(variable: Variable): Types {
    if (variable.kind === "core" && !variable.isReassigned) return LIBRARY;
    return isLocal(variable) ? (this.variables.get(variable) ?? 0) : ANY;
  }

  private nativeResultOf({ signature }: ast.Send, receiver: Types): Types | undefined {
    return NATIVES.find(([receivers, pattern]) => (receiver & ~receivers) === 0 && pattern.test(signature.text))?.[2];
  }

  private typesFrom(source: ValueSource): Types {
    if (typeof source === "string") return source === "null" ? NULL : ANY;
    if (source.type === "Class") return CLASS;
    if (source.type === "For") return this.typesFrom(source.sequence) & ~RANGE ? ANY : NUM;
    const found = this.expressions.get(source) ?? this.infer(source);
    this.expressions.set(source, found);
    return found;
  }

  private infer(node: ast.Expression): Types {
    switch (node.type) {
      case "Literal":
        return typeof node.value === "number" ? NUM : typeof node.value === "string" ? STRING : BOOL | NULL;
      case "Hole":
        return node.isNumber ? NUM : STRING;
      case "Interpolation":
        return STRING;
      case "List":
        return LIST;
      case "Map":
        return MAP;
      case "This":
        return CLASS | INSTANCE;
      case "Name":
        return this.typesIn(this.symbols.variableOf(node));
      case "Send": {
        const receiver = this.typesFrom(node.receiver);
        return receiver && (this.nativeResultOf(node, receiver) ?? ANY);
      }
      default:
        return ANY;
    }
  }
}
