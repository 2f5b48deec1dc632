import type * as js from "estree";
import type { FrameTable } from "../../runtime/trace/frames.js";
import * as b from "../lower/builders.js";
import { FOREIGN_EXPORTS } from "../lower/foreign.js";
import { LAZY_CODE } from "../lower/lazy-parts.js";
import type { LoweredCode } from "../lower/module.js";
import { MODULE } from "../lower/variables.js";
import { frameTableOf } from "./frame-table.js";
import { type Mapping, printWithMappings } from "./print.js";

/** Code for `eval`. Its value is a function of the module, its foreign code, its lazy code, a class, and the helpers. */
export interface BareScript {
  code: string;
  helpers: string[];
  frameTable: FrameTable;
}

export interface Script extends BareScript {
  /** They lead to the source, so only a debugger should keep them. */
  mappings: Mapping[];
}

const STRICT = b.statement(b.literal("use strict"));
const FIXED_PARAMETERS = [MODULE, b.id(FOREIGN_EXPORTS), b.id(LAZY_CODE)];

export function emitScript({ body, isGenerator, helpers }: LoweredCode, owner = "$owner"): Script {
  const params = [...FIXED_PARAMETERS, b.id(owner), ...helpers.map((name) => b.id(name))];
  const program: js.Statement[] = [STRICT, b.statement(b.functionExpression({ params, body, generator: isGenerator }))];
  const { code, mappings } = printWithMappings(program, false);
  return { code, helpers, mappings, frameTable: frameTableOf(mappings, true) };
}
