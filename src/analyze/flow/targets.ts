// The routines that sends can reach, each made when it is first wanted.

import { NONE, plus } from "../../syntax/short-lists.js";
import { FieldInitialization } from "../field-initialization.js";
import type { Hierarchy, Superclass } from "../hierarchy.js";
import type { Answer, LibraryIndex, LibraryMethod } from "../library-index.js";
import type { ClassInfo, FunctionInfo } from "../symbols.js";
import { ANY, NULL, PRIMITIVE, STRING, type Types } from "../value-types.js";
import { EscapedClasses } from "./escapes.js";
import { Flow, flowOf, type Identity, Solver } from "./flow.js";
import { LibraryRoutines } from "./library-routines.js";
import { Routine, type RoutineKind } from "./routine.js";

export interface World {
  classes: readonly ClassInfo[];
  hierarchy: Hierarchy;
  library: LibraryIndex;
  /** Whether code that the analysis does not see may define methods and blocks, and call any. */
  isOpen: boolean;
  /** In an open program: the method, or the body of a module, that is all the code in sight, with its blocks. */
  alone: FunctionInfo | undefined;
  /** Whether this is the library itself, whose methods in Wren are not summarised yet. */
  isLibrary: boolean;
  /** Whether any value may go to JavaScript, and whether its values answer sends. */
  meetsJavaScript: boolean;
  usesJavaScript: boolean;
  sharesRealm: boolean;
  /** How a native method suspends, if it does. */
  effectOf(signature: string): RoutineKind | undefined;
  /** For a foreign method. */
  mayBeAsync(signature: string): boolean;
  /** Whether the program names a class or sends a signature. */
  mentions(text: string): boolean;
}

type ClassValues = Record<"class" | "instance" | "family", Flow>;

export function memoized<Key, Made>(made: Map<Key, Made>, key: Key, make: () => Made): Made {
  return made.get(key) ?? (made.set(key, make()).get(key) as Made);
}

export class Targets {
  readonly solver = new Solver((identity) => this.admit(identity));
  readonly hierarchy: Hierarchy;
  readonly alone: FunctionInfo | undefined;
  readonly functions = new Map<FunctionInfo, Routine>();
  /** In the order in which they were found. */
  readonly reached: Routine[] = [];
  /** The signatures that may be sent to a value that does not implement them. */
  readonly missed = new Set<string>();
  readonly anyFiber: Routine;
  /** Set if an unknown receiver may be of another program. */
  readonly stranger: Routine | undefined;
  /** Set if the program imports JavaScript: what a value of that does with a send, and with a test such as `==`. */
  readonly javaScript: Routine | undefined;
  readonly javaScriptTest = new Routine("javascript");
  readonly wait = new Routine("wait");
  readonly library: LibraryRoutines;
  private readonly classes: EscapedClasses;
  private readonly initialization: FieldInitialization;
  private readonly outside = new Routine("outside");
  private readonly others = new Map<RoutineKind | number, Routine>();
  private readonly fibers: Routine[] = [];
  private hasAnyFiber = false;
  private readonly escapedBlocks: Routine[] = [];
  private readonly blockChoices: [count: number, choice: Routine][] = [];
  private readonly values = new Map<ClassInfo, ClassValues>();
  private readonly fields = new Map<ClassInfo, Map<string, Flow>>();

  constructor(private readonly world: World) {
    this.hierarchy = world.hierarchy;
    this.alone = world.alone;
    this.initialization = new FieldInitialization(world.hierarchy);
    this.library = new LibraryRoutines(this, world);
    this.classes = new EscapedClasses(this, world);
    this.stranger = world.sharesRealm && !world.isOpen ? new Routine("stranger") : undefined;
    this.javaScript = world.usesJavaScript && !world.isOpen ? new Routine("javascript") : undefined;
    for (const routine of [this.outside, this.stranger, this.javaScript])
      if (routine) this.solver.add(routine.result, ANY);
    this.anyFiber = world.isOpen ? this.outside : new Routine("fiber");
  }

  get isLibrary(): boolean {
    return this.world.isLibrary;
  }

  /** Whether a BigInt may stay one, and not become a Num. */
  get hasBigInts(): boolean {
    return ["bigInt(_)", "keepsBigInts=(_)"].some(this.world.mentions);
  }

  defines(signature: string): boolean {
    return this.world.isOpen || this.world.sharesRealm || this.classes.defines(signature);
  }

  valuesOf(info: ClassInfo): ClassValues {
    return memoized(this.values, info, () => {
      const valuesOfKind = (kind: keyof ClassValues): Flow => flowOf({ kind, info, hasEscaped: false });
      const instance = valuesOfKind("instance");
      const isLeaf = this.hierarchy.subclassesOf(info).length === 0;
      return { class: valuesOfKind("class"), instance, family: isLeaf ? instance : valuesOfKind("family") };
    });
  }

  fieldOf(info: ClassInfo, name: string): Flow {
    const own = memoized(this.fields, info, () => new Map<string, Flow>());
    return memoized(own, name, () => {
      if (this.alone === undefined) return new Flow(this.initialization.isInitialized(info, name) ? 0 : NULL);
      const flow = new Flow();
      this.solver.add(flow, ANY);
      this.solver.escape(flow);
      return flow;
    });
  }

  routineOf(fn: FunctionInfo): Routine {
    let routine = this.functions.get(fn);
    if (routine !== undefined) return routine;
    routine = new Routine("function", fn);
    this.functions.set(fn, routine);
    const count = fn.block?.parameters.length ?? (fn.parent && fn.method?.parameters.length) ?? 0;
    // A default stands in for what is left out.
    const types = fn.block !== undefined && fn.block.arity < count ? ANY : 0;
    while (routine.parameters.length < count) routine.parameters = plus(routine.parameters, new Flow());
    if (types !== 0) for (const parameter of routine.parameters) this.solver.add(parameter, types);
    return routine;
  }

  reach(routine: Routine): void {
    if (routine.isReached) return;
    routine.isReached = true;
    this.reached.push(routine);
  }

  /** Lets code that the analysis does not follow call a routine. */
  expose(routine: Routine): void {
    this.reach(routine);
    for (const parameter of routine.parameters) this.solver.add(parameter, ANY);
    this.solver.escape(routine.result);
  }

  link(caller: Routine, callee: Routine, args: readonly Flow[], result: Flow | undefined): void {
    caller.calls(callee);
    this.reach(callee);
    for (let index = 0; index < args.length; index++) {
      const parameter = callee.parameters[index];
      if (parameter === undefined) this.solver.escape(args[index] as Flow);
      else this.solver.connect(args[index] as Flow, parameter);
    }
    if (result !== undefined) this.solver.connect(callee.result, result);
  }

  /** The method that an instance of exactly this class has, or the kind of ancestor at which the search ends. */
  lookUp(info: ClassInfo, signature: string): Routine | Exclude<Superclass, ClassInfo> {
    let owner: Superclass = info;
    for (; typeof owner === "object"; owner = this.hierarchy.superclassOf(owner)) {
      const fn = owner.instanceSide.get(signature);
      if (fn !== undefined) return this.calleeFor(fn);
    }
    return owner;
  }

  staticMethod(info: ClassInfo, signature: string): Routine | undefined {
    const fn = info.staticFunctions.get(signature);
    return fn && this.calleeFor(fn);
  }

  anyMethod(signature: string, isStatic: boolean): Routine | undefined {
    if (this.world.isOpen) return this.outside;
    return (isStatic ? this.classes.staticMethods : this.classes.instanceMethods).choiceFor(signature);
  }

  /** The escaped blocks that take this many arguments, or fewer. */
  anyBlock(count: number): Routine {
    if (this.world.isOpen) return this.outside;
    return memoized(this.others, count, () => {
      const choice = new Routine("choice");
      this.solver.add(choice.result, ANY);
      this.blockChoices.push([count, choice]);
      for (const block of this.escapedBlocks) this.offer(block, count, choice);
      return choice;
    });
  }

  addFiber(fiber: Routine): void {
    this.reach(fiber);
    this.fibers.push(fiber);
    if (this.hasAnyFiber) this.anyFiber.calls(fiber);
  }

  /** For a program that can come by a fiber in a way that is not followed, as through `Fiber.current`. */
  allowAnyFiber(): void {
    if (this.world.isOpen || this.hasAnyFiber || !this.world.mentions("Fiber")) return;
    this.hasAnyFiber = true;
    this.reach(this.anyFiber);
    this.link(this.anyFiber, this.anyBlock(1), NONE, undefined);
    for (const fiber of this.fibers) this.anyFiber.calls(fiber);
  }

  /** The built-in modules run some of the blocks that they are given in fibers of their own. */
  addLibraryFiber(): void {
    const fiber = new Routine("fiber");
    this.link(fiber, this.anyBlock(1), NONE, undefined);
    this.addFiber(fiber);
  }

  /** JavaScript may call any method of what has escaped, or of the library, which may in turn transfer to a fiber. */
  exposeToJavaScript(): void {
    this.classes.expose();
    this.library.expose();
    if (this.fibers.length > 0 || this.hasAnyFiber) this.allowAnyFiber();
  }

  /** What an import may run, where its module is not one of the program's. */
  unknownModule(target: "built-in" | undefined): Routine | undefined {
    return target === undefined && this.world.isOpen && !this.world.isLibrary ? this.outside : undefined;
  }

  answersTo(signature: string, types: Types): readonly Answer[] {
    const answers = this.world.library.answersTo(signature);
    if (!this.world.isLibrary || !(types & (~PRIMITIVE | STRING))) return answers;
    if (answers.some(({ receivers }) => receivers === types)) return answers;
    const method = { signature, receivers: ANY, result: ANY, mayPause: true, sends: [] };
    return [{ receivers: ANY, result: ANY, argument: ANY, method }];
  }

  libraryMethod(method: LibraryMethod, receivers: Types): Routine | undefined {
    if (!method.mayPause) return undefined;
    return this.world.isOpen ? this.outside : this.library.routineFor(method, receivers);
  }

  nativeEffect(signature: string): Routine | undefined {
    const kind = this.world.effectOf(signature);
    return kind && memoized(this.others, kind, () => new Routine(kind));
  }

  foreignEffect(signature: string): Routine | undefined {
    return this.world.mayBeAsync(signature) ? this.wait : undefined;
  }

  /** A function that is analysed alone still sees a method that sends nothing, as most constructors are. */
  private calleeFor(method: FunctionInfo): Routine {
    const { sites, children, node } = method;
    const isSeen = this.alone === undefined || (sites.length === 0 && children.length === 0 && node.body !== undefined);
    return isSeen ? this.routineOf(method) : this.outside;
  }

  private offer(block: Routine, count: number, choice: Routine): void {
    if ((block.fn?.block?.arity ?? 0) <= count) choice.calls(block);
  }

  private admit(identity: Identity): void {
    if ("info" in identity) {
      if (!this.world.isOpen) this.classes.admit(identity);
      return;
    }
    if (identity.kind === "library") return;
    const { kind, routine } = identity;
    this.expose(routine);
    if (kind === "fiber") {
      if (!this.world.isOpen) this.anyFiber.calls(routine);
      return;
    }
    this.escapedBlocks.push(routine);
    for (const [count, choice] of this.blockChoices) this.offer(routine, count, choice);
  }
}
