// A function that is entered again declares its variables at its top, where its one exit can save them.
import type * as js from "estree";
import * as b from "../builders.js";
import { isTemporary } from "../names.js";
import type { Liveness, Local } from "./liveness.js";
import { GOT } from "./sites.js";

/** The number of the site that the function has come to. */
export const SITE = b.id("$site");

const crossesSite = ({ from, to }: Local): boolean => to.site > from.site;

/** One JavaScript variable, and the locals that take turns in it. */
export class Slot {
  readonly locals: Local[] = [];

  constructor(readonly name: string) {}

  get isSaved(): boolean {
    return this.locals.some(crossesSite);
  }

  /** Its value at the sites where that is needed, and nothing worth keeping at the others. */
  whileNeeded({ siteCount, loopsWithSites }: Liveness): js.Expression {
    const spans = this.locals.filter(crossesSite).map(({ from, to }) => [from.site + 1, to.site] as const);
    const [first, last] = [spans[0]?.[0] ?? 0, spans.at(-1)?.[1] ?? 0];
    // It is empty until its first use, but for what an earlier turn of a loop has left.
    const firstUse = (this.locals[0] as Local).from.site + 1;
    const loop = loopsWithSites.find(([start, end]) => start < firstUse && firstUse <= end + 1);
    const hasGaps = spans.some(([start], index) => index > 0 && start > (spans[index - 1]?.[1] ?? 0) + 1);
    if (hasGaps) {
      const flags = new Array<number>(last + 1).fill(0);
      for (const [start, end] of spans) flags.fill(1, start, end + 1);
      return b.and(b.unary("+", b.element(b.literal(flags.join("")), SITE)), b.id(this.name));
    }
    const isStaleBefore = loop !== undefined || firstUse < first;
    return b.and(
      ...(isStaleBefore ? [b.binary(SITE, ">", b.literal(first - 1))] : []),
      ...(last < siteCount ? [b.binary(SITE, "<", b.literal(last + 1))] : []),
      b.id(this.name),
    );
  }
}

function rename(local: Local, name: string): void {
  for (const mention of local.mentions) mention.name = name;
}

/** A copy of a site's result that is used up before the next site needs no variable of its own. */
export function staysInGot(local: Local): boolean {
  const isCopy = isTemporary(local.name) && local.declaration?.declarations[0]?.init === GOT && !local.isAssigned;
  if (!isCopy || crossesSite(local)) return false;
  rename(local, GOT.name);
  return true;
}

/** The program's own variables keep their names, for a debugger. Temporaries share as few slots as they can. */
export function assignSlots(locals: readonly Local[]): Slot[] {
  const slots = new Map<string, Slot>();
  const shared: Slot[] = [];
  for (const local of locals) {
    let { name } = local;
    if (isTemporary(name)) {
      const free = shared.find(({ locals }) => (locals.at(-1) as Local).to.step < local.from.step);
      name = free?.name ?? `$${shared.length + 1}`;
      if (free === undefined) shared.push(new Slot(name));
      slots.set(name, free ?? (shared.at(-1) as Slot));
      rename(local, name);
    } else if (!slots.has(name)) slots.set(name, new Slot(name));
    slots.get(name)?.locals.push(local);
  }
  return [...slots.values()];
}

/** A closure keeps the variables of its own turn of a loop, or its own block. They never change, so it takes copies. */
export function rebindClosures(locals: readonly Local[]): void {
  const copied = new Map<js.Expression, js.Identifier[]>();
  for (const { name, closures, listDepth } of locals) {
    for (const closure of listDepth > 1 ? closures : [])
      copied.set(closure, [...(copied.get(closure) ?? []), b.id(name)]);
  }
  for (const [closure, params] of copied) {
    const maker: js.ArrowFunctionExpression = {
      type: "ArrowFunctionExpression",
      params,
      body: { ...closure },
      expression: true,
    };
    Object.assign(closure, b.call(maker, params), { loc: null });
  }
}
