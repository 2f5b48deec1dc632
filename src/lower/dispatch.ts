// The one place that knows how a call differs between direct code and a twin.
import type * as js from "estree";
import { twinName } from "../../runtime/core/signatures.js";
import { Level } from "../analyze/call-graph.js";
import type { Site } from "../analyze/symbols.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./context.js";

export function maySuspend(site: Site, scope: FunctionScope): boolean {
  return scope.mode !== "direct" && scope.input.twins.levelOfSite(site) > Level.Stays;
}

/** Hands a frame, or a switch of fibers, to the driver. */
export function suspendOn(step: js.Expression, scope: FunctionScope, origin: b.Origin): js.Expression {
  return scope.callHelper("$resumed", [b.yielding(step)], origin);
}

/** What must hold at run time for a site to use a twin, besides there being one. */
export function twinConditions(site: Site, scope: FunctionScope): js.Expression[] {
  const flag = (name: string): js.Expression[] => [b.member(scope.helper("$running"), name)];
  if (scope.input.twins.levelOfSite(site) === Level.CallsFiber) return flag("isDeep");
  return scope.mode === "stand-in" ? flag("canSuspend") : [];
}

export interface Dispatch {
  site: Site;
  name: string;
  origin: b.Origin;
  /** Where the method is looked up. If the site may suspend, this and the arguments are used more than once. */
  holder: js.Expression | js.Super;
  /** The receiver, if it is not the holder. */
  self?: js.Expression;
  args: js.Expression[];
}

/** In a twin, a send uses the receiver's twin if it has one, and the direct method if not. */
export function dispatch({ site, name, origin, holder, self, args }: Dispatch, scope: FunctionScope): js.Expression {
  const invoke = (method: string): js.Expression =>
    self === undefined
      ? b.call(b.member(holder, method, origin), args)
      : b.call(b.member(b.member(holder, method), "call", origin), [self, ...args]);
  if (!maySuspend(site, scope)) return invoke(name);
  const usesTwin = b.and(...twinConditions(site, scope), b.member(holder, twinName(name)));
  return b.conditional(usesTwin, suspendOn(invoke(twinName(name)), scope, origin), invoke(name));
}
