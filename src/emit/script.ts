import type * as js from "estree";
import type { FrameTable } from "../../runtime/trace/frames.js";
import * as b from "../lower/builders.js";
import { FOREIGN_EXPORTS } from "../lower/foreign.js";
import type { LoweredModule } from "../lower/module.js";
import { frameTableOf } from "./frame-table.js";
import { print, printWithMappings } from "./print.js";

/** A module for `eval`. The value of its code is a function from the runtime and foreign code to the definition. */
export interface Script {
  code: string;
  /** Made on demand, since most programs never need a trace. */
  frameTable(): FrameTable;
}

function asScript({ definition, helpers }: LoweredModule): js.Program["body"] {
  const properties = helpers.map((name) => b.property(name, b.id(name)) as js.AssignmentProperty);
  const body = [
    b.statement(b.literal("use strict")),
    b.declare("const", [{ type: "ObjectPattern", properties }, b.id("$runtime")]),
    definition,
    b.returning(definition.id),
  ];
  return [b.statement(b.functionExpression({ params: [b.id("$runtime"), b.id(FOREIGN_EXPORTS)], body }))];
}

export function emitScript(lowered: LoweredModule): Script {
  const body = asScript(lowered);
  return { code: print(body), frameTable: () => frameTableOf(printWithMappings(body).mappings) };
}
