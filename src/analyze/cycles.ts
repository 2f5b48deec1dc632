interface Visit<Node> {
  node: Node;
  targets: readonly Node[];
  next: number;
  order: number;
  /** The order of the earliest node on the stack that this one is known to reach. */
  earliest: number;
  isOnStack: boolean;
}

/**
 * Numbers the nodes that can reach themselves, alike if they can reach one another. Tarjan's, without recursion.
 * `onGroup` gets each cycle and each other node, after all those that it leads to.
 */
export function findCycles<Node>(
  nodes: Iterable<Node>,
  targetsOf: (node: Node) => readonly Node[],
  onGroup?: (members: Node[]) => void,
): Map<Node, number> {
  const cycles = new Map<Node, number>();
  const visits = new Map<Node, Visit<Node>>();
  const stack: Visit<Node>[] = [];
  const path: Visit<Node>[] = [];

  function enter(node: Node): void {
    const order = visits.size;
    const visit = { node, targets: targetsOf(node), next: 0, order, earliest: order, isOnStack: true };
    visits.set(node, visit);
    stack.push(visit);
    path.push(visit);
  }

  function leave(visit: Visit<Node>): void {
    path.pop();
    const parent = path.at(-1);
    if (parent !== undefined) parent.earliest = Math.min(parent.earliest, visit.earliest);
    if (visit.earliest !== visit.order) return;
    const members = stack.splice(stack.lastIndexOf(visit));
    const isCycle = members.length > 1 || visit.targets.includes(visit.node);
    for (const member of members) {
      member.isOnStack = false;
      if (isCycle) cycles.set(member.node, visit.order);
    }
    onGroup?.(members.map(({ node }) => node));
  }

  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit !== undefined; visit = path.at(-1)) {
      if (visit.next === visit.targets.length) {
        leave(visit);
        continue;
      }
      const target = visit.targets[visit.next++] as Node;
      const known = visits.get(target);
      if (known === undefined) enter(target);
      else if (known.isOnStack) visit.earliest = Math.min(visit.earliest, known.order);
    }
  }
  return cycles;
}
