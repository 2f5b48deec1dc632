/** How much a call may need of its fiber. Each level includes the one before. */
export enum Level {
  /** It returns, or aborts, without leaving the fiber. */
  Stays,
  /** It may call another fiber. Direct code can do that too, but holds the JavaScript stack meanwhile. */
  CallsFiber,
  /** It may suspend the fiber, which only a generator can do. */
  Suspends,
}

function addEdge<Node>(edges: Map<Node, Node[]>, from: Node, to: Node): void {
  const targets = edges.get(from);
  if (targets === undefined) edges.set(from, [to]);
  else targets.push(to);
}

/** Which things call which. A caller is at least at the level of each of its callees. */
export class CallGraph<Node> {
  private readonly callers = new Map<Node, Node[]>();
  private readonly callees = new Map<Node, Node[]>();
  private readonly levels = new Map<Node, Level>();

  addCall(caller: Node, callee: Node): void {
    addEdge(this.callers, callee, caller);
    addEdge(this.callees, caller, callee);
  }

  /** Call it once all calls have been added. */
  raise(source: Node, level: Level): void {
    const waiting = [source];
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      if (this.levelOf(node) >= level) continue;
      this.levels.set(node, level);
      for (const caller of this.callers.get(node) ?? []) waiting.push(caller);
    }
  }

  levelOf(node: Node): Level {
    return this.levels.get(node) ?? Level.Stays;
  }

  /** What the roots can reach through calls that leave the fiber. */
  reachableFrom(roots: Node[]): Set<Node> {
    const reached = new Set(roots);
    for (const node of reached) {
      for (const callee of this.callees.get(node) ?? []) if (this.levelOf(callee) > Level.Stays) reached.add(callee);
    }
    return reached;
  }
}
