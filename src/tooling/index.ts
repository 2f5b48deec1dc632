// All that the formatter and the language server know of the compiler. The linter keeps them from importing more.

export { CORE_NAMES } from "../../runtime/core/names.js";
export { decodeText, encodeText } from "../../runtime/core/utf8.js";
export type { Diagnostic, Extent } from "../diagnostics/diagnostic.js";
export { MAX_NAME_LENGTH } from "../diagnostics/limits.js";
export type { SourceText, Span } from "../diagnostics/source-text.js";
export { LIBRARY_DOCS } from "../generated/library-docs.js";
export type { KnownClass, Member, Receiver } from "../knowledge/classes.js";
export { Inference } from "../knowledge/inference.js";
export { builtInModuleWith, classesOfBuiltIn } from "../knowledge/library.js";
export { BUILT_IN_MODULES } from "../program/module-names.js";
export type * as ast from "../syntax/ast.js";
export { commentAbove } from "../syntax/doc-comments.js";
export { precedenceOf } from "../syntax/expressions.js";
export { constructorOf, isOperator } from "../syntax/signature.js";
export { isLowercase, KEYWORDS, type Token, type TokenType, typeOfWord } from "../syntax/token.js";
export { SILENCER } from "../warnings/silencing.js";
export { diagnose, type Settings } from "./diagnostics.js";
export { importsStartingWith } from "./import-paths.js";
export { contains, type Module } from "./module.js";
export type { Declaration } from "./outline.js";
export { Project } from "./project.js";
export { readSyntax, type Syntax, sourceOf } from "./syntax.js";
export { Workspace } from "./workspace.js";
