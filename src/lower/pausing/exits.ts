// The ways from a function's plain form into its rest. Each is a call of a small function,
// since V8 counts the code of every exit against the size up to which it inlines.
import type * as js from "estree";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";
import type { Slots } from "./slots.js";

export interface RestCall {
  name: string;
  stem: string;
  slots: Slots;
  /** What the function has taken of the stack, if it counts. */
  room: js.Literal[];
  frameWords: number;
  usesThis: boolean;
  isGenerator: boolean;
  origin: b.Origin;
}

export class Exits {
  private pauseName: string | undefined;
  private goOnName: string | undefined;

  constructor(
    private readonly rest: RestCall,
    private readonly scope: FunctionScope,
  ) {}

  /** Leaves the rest to the fiber. */
  pause(site: number): js.Statement {
    this.pauseName ??= this.declare(this.scope.module.uniqueName(this.rest.stem, "pause"), "$capture");
    return this.exit(b.id(this.pauseName), site);
  }

  /** Runs the rest now. That then stands for the call in a trace. */
  goOn(site: number): js.Statement {
    this.goOnName ??= this.declare(this.scope.module.uniqueName("$", "goOn"), "$goOn");
    return this.exit(b.id(this.goOnName, this.rest.origin.hidden()), site);
  }

  private exit(callee: js.Identifier, site: number): js.Statement {
    const { slots, usesThis } = this.rest;
    const saved = Array.from(slots.savedAt[site] ?? [], (local) => (local === undefined ? b.UNDEFINED : b.id(local)));
    return b.returning(b.call(callee, [...(usesThis ? [b.THIS] : []), b.literal(site), ...saved]));
  }

  private declare(exitName: string, helper: string): string {
    const { name, slots, room, frameWords, usesThis, isGenerator, origin } = this.rest;
    const params = [...(usesThis ? ["$this"] : []), "$at", ...slots.names].map((parameter) => b.id(parameter));
    const call = b.call(usesThis ? b.member(b.id(name), "call") : b.id(name), params);
    const rest = isGenerator ? call : b.arrow({ params: [], body: [b.located(b.returning(call), origin.hidden())] });
    // The plain form stays on the stack under the rest, and the slots are passed on twice.
    const size = helper === "$goOn" ? [b.literal(2 * frameWords + 4 * slots.names.length)] : [];
    const body = [b.located(b.returning(this.scope.callHelper(helper, [rest, ...size, ...room])), origin.hidden())];
    this.scope.home.rests.push(b.functionDeclaration(b.id(exitName), { params, body }));
    return exitName;
  }
}
