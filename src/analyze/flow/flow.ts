// Sets of values that only grow, and the edges along which they spread.

import { NONE, plus } from "../../syntax/short-lists.js";
import type { ClassInfo } from "../symbols.js";
import { ANY, CLASS, FIBER, FN, INSTANCE, LIBRARY, type Types } from "../value-types.js";
import type { Routine } from "./routine.js";

/** A block, a fiber or a class, the instances of a class, or those of its whole family, which includes its subclasses. */
export type Identity = { hasEscaped: boolean } & (
  | { kind: "block" | "fiber"; routine: Routine }
  | { kind: "class" | "instance" | "family"; info: ClassInfo }
  // Only the tools tell the library's classes apart.
  | { kind: "library"; name: string; isStatic: boolean }
);

const TYPE_OF: Record<Identity["kind"], Types> = {
  block: FN,
  fiber: FIBER,
  class: CLASS,
  instance: INSTANCE,
  family: INSTANCE,
  library: LIBRARY,
};

/** The kinds of value that have an identity. */
export const IDENTIFIED = FN | FIBER | CLASS | INSTANCE;
/** A flow follows this many. Any more escape. */
const MAX_IDENTITIES = 6;

export interface Watcher {
  update(): void;
}

export class Flow {
  identities: readonly Identity[] = NONE;
  /** The kinds of which it may also hold any value that has escaped. */
  unknown: Types = 0;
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

export function fixedFlow(types: Types): Flow {
  const flow = new Flow(types, true);
  flow.unknown = types & IDENTIFIED;
  return flow;
}

export function flowOf(identity: Identity): Flow {
  const flow = new Flow(TYPE_OF[identity.kind], true);
  flow.identities = [identity];
  return flow;
}

export const ANYTHING = fixedFlow(ANY);

export class Solver {
  private readonly queue: Flow[] = [];

  constructor(private readonly onEscape: (identity: Identity) => void) {}

  add(flow: Flow, types: Types, unknown = types & IDENTIFIED, identities: readonly Identity[] = NONE): void {
    let hasChanged = ((types & ~flow.types) | (unknown & ~flow.unknown)) !== 0;
    flow.types |= types;
    flow.unknown |= unknown;
    for (let index = 0; index < identities.length; index++) {
      if (this.hold(flow, identities[index] as Identity)) hasChanged = true;
    }
    if (hasChanged && !flow.isQueued && (flow.targets !== NONE || flow.watchers !== NONE)) {
      flow.isQueued = true;
      this.queue.push(flow);
    }
  }

  connect(from: Flow, to: Flow): void {
    if (from.types !== 0) this.add(to, from.types, from.unknown, from.identities);
    if (!from.isFixed && from !== to) from.targets = plus(from.targets, to);
  }

  watch(flow: Flow, watcher: Watcher): void {
    if (!flow.isFixed) flow.watchers = plus(flow.watchers, watcher);
  }

  escape(flow: Flow): void {
    if (!flow.isFixed) flow.escapes = true;
    for (let index = 0; index < flow.identities.length; index++) this.lose(flow.identities[index] as Identity);
  }

  spread(): void {
    const { queue } = this;
    for (let next = 0; next < queue.length; next++) {
      const flow = queue[next] as Flow;
      const { targets, watchers } = flow;
      flow.isQueued = false;
      for (let index = 0; index < targets.length; index++) {
        this.add(targets[index] as Flow, flow.types, flow.unknown, flow.identities);
      }
      for (let index = 0; index < watchers.length; index++) {
        (watchers[index] as Watcher).update();
      }
    }
    queue.length = 0;
  }

  /** Says whether that changed the flow. */
  private hold(flow: Flow, identity: Identity): boolean {
    const type = TYPE_OF[identity.kind];
    const isCovered = (flow.unknown & type) !== 0;
    if ((isCovered && identity.hasEscaped) || flow.identities.includes(identity)) return false;
    const isFull = flow.identities.length === MAX_IDENTITIES;
    if (flow.escapes || isFull) this.lose(identity);
    if (isFull) flow.unknown |= type;
    else flow.identities = plus(flow.identities, identity);
    return !(isFull && isCovered);
  }

  private lose(identity: Identity): void {
    if (identity.hasEscaped) return;
    identity.hasEscaped = true;
    this.onEscape(identity);
  }
}
