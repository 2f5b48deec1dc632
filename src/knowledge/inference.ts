// Asks the compiler's own analysis what a value can be, and gives the answer as classes.
import { analyzeFlows } from "../analyze/flow/analysis.js";
import type { Findings } from "../analyze/flow/findings.js";
import type { Flow, Identity } from "../analyze/flow/flow.js";
import type { ClassInfo, FunctionInfo, Variable } from "../analyze/symbols.js";
import { ANY, LIBRARY } from "../analyze/value-types.js";
import type { Expression, Send, SuperSend } from "../syntax/ast.js";
import type { Receiver } from "./classes.js";
import type { Knowledge } from "./knowledge.js";
import type { KnownModule } from "./known-program.js";
import { coreClassesIn, LibraryValues, NO_LIBRARY } from "./library-values.js";
import { type HintOf, ToolWalker } from "./tool-walker.js";

/** Everything that a value may be. It is undefined if that is not known. */
export type Receivers = Receiver[] | undefined;

/**
 * Without `hintOf` it is sure, whoever calls the code: a parameter may be anything, and hints count for nothing.
 * With it, it is a good guess for an editor: it trusts hints, and takes a parameter for what the program passes.
 */
export class Inference {
  private readonly findings: Findings;

  constructor(
    private readonly knowledge: Knowledge,
    private readonly hintOf?: HintOf,
  ) {
    const modules = knowledge.modules;
    const tools = { knowledge, library: new LibraryValues(knowledge), hintOf, tests: new Map(), families: new Map() };
    this.findings = analyzeFlows({
      modules: [...modules.keys()],
      entries: [...modules.keys()],
      library: NO_LIBRARY,
      builtIns: new Set(),
      asyncSignatures: () => [],
      hasForeignCode: false,
      exportsErrors: false,
      sharesRealm: false,
      isOpen: false,
      isLibrary: false,
      tracksTypes: true,
      walkerFor: (routine, module, findings) =>
        new ToolWalker(routine, module, findings, { ...tools, home: modules.get(module) as KnownModule }),
    });
  }

  receiversOf(node: Expression): Receivers {
    return this.receiversIn(this.findings.values.get(node), node.type === "This");
  }

  /** What an expression is, if it can be only one thing. */
  soleReceiverOf(node: Expression): Receiver | undefined {
    const receivers = this.receiversOf(node);
    return receivers?.length === 1 ? receivers[0] : undefined;
  }

  ofVariable(variable: Variable): Receivers {
    return this.receiversIn(this.findings.variables.get(variable), false);
  }

  ofField(info: ClassInfo, name: string): Receivers {
    const variable = info.staticFields.get(name);
    return variable ? this.ofVariable(variable) : this.receiversIn(this.findings.targets.fieldOf(info, name), false);
  }

  /** The method or the block that a send runs, if it can run nothing else. */
  calleeOf(node: Send | SuperSend): FunctionInfo | undefined {
    const [callee, other] = this.findings.calls.get(node)?.callees ?? [];
    const isKnown = node.type === "SuperSend" || this.receiversOf(node.receiver) !== undefined;
    return isKnown && other === undefined ? callee?.fn : undefined;
  }

  /** A variable or a field is null until it is assigned, which says nothing beside its other values. */
  private receiversIn(flow: Flow | undefined, isThis: boolean): Receivers {
    if (flow === undefined) return undefined;
    const { types, unknown, identities } = flow;
    // `this` may be of a subclass that is not in the program.
    const isVague = ({ kind }: Identity): boolean => kind === "family" && !isThis;
    const isUnnamed = (types & LIBRARY) !== 0 && !identities.some(({ kind }) => kind === "library");
    if (!this.hintOf && (types === ANY || unknown !== 0 || isUnnamed || identities.some(isVague))) return undefined;
    const core = types === ANY ? [] : coreClassesIn(types).map((name) => this.knowledge.core(name).instances);
    const all = [...new Set([...identities.flatMap((identity) => this.receiversFor(identity)), ...core])];
    const notNull = all.filter(({ name }) => name !== "Null");
    return notNull.length > 0 ? notNull : all.length > 0 ? all : undefined;
  }

  private receiversFor(identity: Identity): Receiver[] {
    if (identity.kind === "library") {
      const { instances, statics } = this.knowledge.core(identity.name);
      return [identity.isStatic ? statics : instances];
    }
    if (!("info" in identity)) return [];
    const known = this.knowledge.classFor(identity.info);
    if (identity.kind === "class") return [known.statics];
    return [known, ...(identity.kind === "instance" ? [] : known.descendants)].map(({ instances }) => instances);
  }
}
