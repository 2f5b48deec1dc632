// The routines for the runtime's methods in Wren, which are known only by their summaries.
import type { LibraryMethod } from "../library-index.js";
import { ANY, LIBRARY, type Types } from "../value-types.js";
import { ANYTHING, Flow, fixedFlow } from "./flow.js";
import { Call, Routine } from "./routine.js";
import { Send } from "./send.js";
import { memoized, type Targets, type World } from "./targets.js";

export class LibraryRoutines {
  /** A method has one for each set of receivers, so that a list's `join` leads to no other sequence's `iterate`. */
  private readonly routines = new Map<LibraryMethod, Map<Types, Routine>>();
  /** Follows each method of the library's classes that only JavaScript could make an instance of. */
  private readonly unused: (() => void)[] = [];
  private isExposed = false;

  constructor(
    private readonly targets: Targets,
    private readonly world: World,
  ) {}

  routineFor(method: LibraryMethod, receivers: Types): Routine | undefined {
    // Where the program makes no such object, JavaScript still may, but only with the objects that it is given.
    const isUsed = this.isExposed || (method.neededFor?.some(this.world.mentions) ?? true);
    if (!isUsed && !this.world.meetsJavaScript) return undefined;
    // That bit also stands for the program's classes that inherit from the library's.
    const self = receivers & LIBRARY ? ANY : receivers;
    const byReceivers = memoized(this.routines, method, () => new Map<Types, Routine>());
    const known = byReceivers.get(self);
    if (known !== undefined) return known;
    const routine = new Routine("library");
    byReceivers.set(self, routine);
    const follow = (): void => {
      for (const [signature, types, to] of method.sends) {
        if (typeof to !== "number") this.send(routine, signature, fixedFlow(to === "this" ? types & self : types));
      }
    };
    if (isUsed) follow();
    else this.unused.push(follow);
    return routine;
  }

  /** What a method such as `each` does with the block of one site, which then need not escape. */
  callerOfArgument({ sends }: LibraryMethod, args: readonly Flow[]): Routine {
    const routine = new Routine("library");
    for (const [signature, , to] of sends) if (typeof to === "number") this.send(routine, signature, args[to] as Flow);
    return routine;
  }

  expose(): void {
    this.isExposed = true;
    for (const follow of this.unused.splice(0)) follow();
  }

  private send(routine: Routine, signature: string, receiver: Flow): void {
    const count = signature.match(/_(?=[,)\]])/g)?.length ?? 0;
    const result = new Flow();
    result.escapes = true;
    new Send(this.targets, new Call(routine), signature, receiver, Array(count).fill(ANYTHING), result).start();
  }
}
