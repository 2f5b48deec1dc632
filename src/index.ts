export { WrenError } from "../runtime/program/wren-error.js";
export type { WrenFrame } from "../runtime/trace/frames.js";
export { type CompileOptions, type CompileResult, compile } from "./api/compile.js";
export { WrenCompileError } from "./api/compile-error.js";
export { type ParseOptions, type ParseResult, parse } from "./api/parse.js";
export { type RunOptions, type RunResult, run } from "./api/run.js";
export type { Diagnostic } from "./diagnostics/diagnostic.js";
export { renderDiagnostic as formatDiagnostic } from "./diagnostics/render.js";
