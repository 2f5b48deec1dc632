import type * as js from "estree";
import type { FrameTable } from "../../runtime/trace/frames.js";
import * as b from "../lower/builders.js";
import { FOREIGN_EXPORTS } from "../lower/foreign.js";
import { LAZY_CODE } from "../lower/lazy-parts.js";
import type { LoweredCode } from "../lower/module.js";
import { MODULE } from "../lower/variables.js";
import { frameTableOf } from "./frame-table.js";
import { type Mapping, print, printWithMappings } from "./print.js";

/** Code for `eval`. Its value is a function of the module, its foreign code, its lazy code, a class, and the helpers. */
export interface ScriptCode {
  code: string;
  helpers: string[];
}

export interface BareScript extends ScriptCode {
  frameTable: FrameTable;
}

export interface Script extends BareScript {
  /** They lead to the source, so only a debugger should keep them. */
  mappings: Mapping[];
}

const STRICT = b.statement(b.literal("use strict"));
const FIXED_PARAMETERS = [MODULE, b.id(FOREIGN_EXPORTS), b.id(LAZY_CODE)];

function programOf({ body, isGenerator, helpers }: LoweredCode, owner = "$owner"): js.Statement[] {
  const params = [...FIXED_PARAMETERS, b.id(owner), ...helpers.map((name) => b.id(name))];
  return [STRICT, b.statement(b.functionExpression({ params, body, generator: isGenerator }))];
}

export function emitScript(lowered: LoweredCode, owner?: string): Script {
  const { code, mappings } = printWithMappings(programOf(lowered, owner), false);
  return { code, helpers: lowered.helpers, mappings, frameTable: frameTableOf(mappings, true) };
}

/** The same code, made sooner. */
export function emitCode(lowered: LoweredCode, owner?: string): ScriptCode {
  return { code: print(programOf(lowered, owner)), helpers: lowered.helpers };
}
