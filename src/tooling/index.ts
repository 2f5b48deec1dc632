// All that the formatter and the language server know of the compiler. The linter keeps them from importing more.
export { decodeText } from "../../runtime/core/utf8.js";
export type { Diagnostic } from "../diagnostics/diagnostic.js";
export type { SourceText, Span } from "../diagnostics/source-text.js";
export type * as ast from "../syntax/ast.js";
export { precedenceOf } from "../syntax/expressions.js";
export { isOperator } from "../syntax/signature.js";
export type { Token, TokenType } from "../syntax/token.js";
export { readSyntax, type Syntax, sourceOf } from "./syntax.js";
