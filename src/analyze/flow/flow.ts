// Sets of values that only grow, and the edges along which they spread.
import type { ClassInfo } from "../symbols.js";
import { ANY, CLASS, FIBER, FN, INSTANCE, type Types } from "../value-types.js";
import type { Routine } from "./routine.js";
import { NONE, plus } from "./short-lists.js";

/** The one block, fiber, class or kind of instance that a flow holds. */
export type Identity =
  { kind: "block" | "fiber"; routine: Routine; hasEscaped: boolean } | { kind: "class" | "instance"; info: ClassInfo };

/** The kinds of value that have one. */
export const IDENTIFIED = FN | FIBER | CLASS | INSTANCE;
const MANY = null;

export interface Watcher {
  update(): void;
}

export class Flow {
  identity: Identity | typeof MANY | undefined = undefined;
  /** Whether its values go where the analysis does not follow, such as into a list. */
  escapes = false;
  isQueued = false;
  targets: readonly Flow[] = NONE;
  watchers: readonly Watcher[] = NONE;

  /** A fixed flow never grows, so it needs no edges. */
  constructor(
    public types: Types = 0,
    readonly isFixed = false,
  ) {}
}

export function fixedFlow(types: Types, identity?: Identity): Flow {
  const flow = new Flow(types, true);
  flow.identity = identity ?? (types & IDENTIFIED ? MANY : undefined);
  return flow;
}

export const ANYTHING = fixedFlow(ANY);

export class Solver {
  private readonly queue: Flow[] = [];

  constructor(private readonly onEscape: (identity: Identity & { routine: Routine }) => void) {}

  add(flow: Flow, types: Types, identity: Flow["identity"] = types & IDENTIFIED ? MANY : undefined): void {
    let hasChanged = (types & ~flow.types) !== 0;
    flow.types |= types;
    const held = flow.identity;
    if (identity !== undefined && identity !== held) {
      // Sends to a mixture go to all that has escaped, so the parts of one must escape.
      if (held !== undefined || flow.escapes) this.lose(identity);
      if (held !== undefined) this.lose(held);
      flow.identity = held === undefined ? identity : MANY;
      hasChanged ||= held !== MANY;
    }
    if (hasChanged && !flow.isQueued && (flow.targets !== NONE || flow.watchers !== NONE)) {
      flow.isQueued = true;
      this.queue.push(flow);
    }
  }

  connect(from: Flow, to: Flow): void {
    if (from.types !== 0) this.add(to, from.types, from.identity);
    if (!from.isFixed && from !== to) from.targets = plus(from.targets, to);
  }

  watch(flow: Flow, watcher: Watcher): void {
    if (!flow.isFixed) flow.watchers = plus(flow.watchers, watcher);
  }

  escape(flow: Flow): void {
    if (!flow.isFixed) flow.escapes = true;
    if (flow.identity) this.lose(flow.identity);
  }

  spread(): void {
    const { queue } = this;
    for (let next = 0; next < queue.length; next++) {
      const flow = queue[next] as Flow;
      const { targets, watchers } = flow;
      flow.isQueued = false;
      for (let index = 0; index < targets.length; index++) {
        this.add(targets[index] as Flow, flow.types, flow.identity);
      }
      for (let index = 0; index < watchers.length; index++) {
        (watchers[index] as Watcher).update();
      }
    }
    queue.length = 0;
  }

  private lose(identity: Identity | typeof MANY): void {
    if (identity === MANY || !("routine" in identity) || identity.hasEscaped) return;
    identity.hasEscaped = true;
    this.onEscape(identity);
  }
}
