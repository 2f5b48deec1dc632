import type * as js from "estree";
import * as b from "../lower/builders.js";
import { FOREIGN_EXPORTS } from "../lower/foreign.js";
import type { LoweredModule } from "../lower/module.js";

/** A module as a script, for `eval`. Its value is a function from the runtime and foreign code to the definition. */
export function asScript({ definition, helpers }: LoweredModule): js.Program["body"] {
  const properties = helpers.map((name) => b.property(name, b.id(name)) as js.AssignmentProperty);
  const body = [
    b.statement(b.literal("use strict")),
    b.declare("const", [{ type: "ObjectPattern", properties }, b.id("$runtime")]),
    definition,
    b.returning(definition.id),
  ];
  return [b.statement(b.functionExpression({ params: [b.id("$runtime"), b.id(FOREIGN_EXPORTS)], body }))];
}
