import { syntax } from "../diagnostics/messages.js";
import type { Expression, For, If, Import, Statement, VariableDeclaration } from "./ast.js";
import { parseAttributes } from "./attributes.js";
import { parseBody } from "./blocks.js";
import { parseClass } from "./classes.js";
import { parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";
import { skipFailedStatement } from "./recovery.js";
import { plus } from "./short-lists.js";
import { parseHint } from "./type-hints.js";

function parseCondition(p: Parser, keyword: "if" | "while"): Expression {
  p.expect("(", `Expect '(' after '${keyword}'.`);
  const condition = parseExpression(p);
  p.expect(")", `Expect ')' after ${keyword} condition.`);
  return condition;
}

function parseIf(p: Parser, start: number): If {
  let branches: If["branches"] = [];
  let hasElse: boolean;
  do {
    branches = plus(branches, { condition: parseCondition(p, "if"), body: parseStatement(p) });
    hasElse = p.match("else");
  } while (hasElse && p.match("if"));
  const otherwise = hasElse ? parseStatement(p) : undefined;
  return { type: "If", branches, otherwise, start, end: p.previous.end };
}

function parseFor(p: Parser, start: number): For {
  p.expect("(", "Expect '(' after 'for'.");
  const variable = p.expectVariableName("Expect for loop variable name.");
  p.expect("in", "Expect 'in' after loop variable.");
  p.skipNewlines();
  const sequence = parseExpression(p);
  p.expect(")", "Expect ')' after loop expression.");
  const body = p.inScope(() => {
    p.declare(variable.name);
    return parseStatement(p);
  });
  return { type: "For", variable, sequence, body, start, end: body.end };
}

export function expressionStatement(expression: Expression): Statement {
  return { type: "ExpressionStatement", expression, start: expression.start, end: expression.end };
}

function parseStatementKind(p: Parser): Statement {
  const { type, start, end } = p.current;
  switch (type) {
    case "break":
    case "continue":
      p.advance();
      return { type: "Jump", keyword: type, start, end };
    case "if":
      p.advance();
      return parseIf(p, start);
    case "for":
      p.advance();
      return parseFor(p, start);
    case "while": {
      p.advance();
      const condition = parseCondition(p, "while");
      return { type: "While", condition, body: parseStatement(p), start, end: p.previous.end };
    }
    case "return": {
      p.advance();
      // The end of the file counts as the end of a line, for a file saved without a final newline.
      const value = p.check("newline") || p.check("end") ? undefined : parseExpression(p);
      return { type: "Return", value, start, end: p.previous.end };
    }
    case "{": {
      p.advance();
      const body = p.inScope(parseBody);
      const statements = Array.isArray(body) ? body : [expressionStatement(body)];
      return { type: "BlockStatement", body: statements, start, end: p.previous.end };
    }
    default:
      return expressionStatement(parseExpression(p));
  }
}

/** A statement that may be the body of an `if` or a loop, and so declares nothing. */
function parseStatement(p: Parser): Statement {
  p.descend();
  const statement = parseStatementKind(p);
  p.ascend();
  return statement;
}

function parseImport(p: Parser, start: number): Import {
  p.skipNewlines();
  const path = p.expect("string", "Expect a string after 'import'.");
  const variables: Import["variables"] = [];
  for (let hasMore = p.match("for"); hasMore; hasMore = p.match(",")) {
    p.skipNewlines();
    const imported = p.expectVariableName();
    const local = p.match("as") ? p.expectVariableName() : imported;
    p.declare(local.name);
    variables.push({ imported, local });
  }
  const literal = { type: "Literal", value: path.text, start: path.start, end: path.end } as const;
  return { type: "Import", path: literal, variables, start, end: p.previous.end };
}

function parseVariable(p: Parser, start: number): VariableDeclaration {
  const variable = p.expectVariableName();
  const hint = parseHint(p, ":");
  const hasValue = p.match("=");
  if (hasValue) p.skipNewlines();
  const value = hasValue ? parseExpression(p) : undefined;
  p.declare(variable.name);
  return { type: "Var", variable, hint, value, start, end: p.previous.end };
}

function parseDefinition(p: Parser): Statement {
  const { type } = p.current;
  if (type === "name" || type === "field" || type === "if" || type === "return") return parseStatement(p);
  const hasAttributes = type === "#";
  const attributes = parseAttributes(p);
  if (p.check("class") || p.check("foreign")) {
    p.descend();
    const declaration = parseClass(p, attributes);
    p.ascend();
    return declaration;
  }
  if (hasAttributes) p.report(p.previous, syntax.misplacedAttribute);
  const { start } = p.current;
  if (p.match("import")) return parseImport(p, start);
  return p.match("var") ? parseVariable(p, start) : parseStatement(p);
}

function parseLineInBlock(p: Parser): Statement {
  const statement = parseDefinition(p);
  p.expect("newline", "Expect newline after statement.");
  return statement;
}

function parseLineInModule(p: Parser): Statement {
  const statement = parseDefinition(p);
  if (!p.check("end")) p.expect("newline", "Expect end of file.");
  return statement;
}

/** Parses lines up to, but not including, the `}` of a block or the end of the file. */
export function parseStatements(p: Parser, close: "}" | "end"): Statement[] {
  let statements: Statement[] = [];
  while (!p.check(close) && !p.check("end")) {
    const { index } = p;
    const statement = p.attempt(close === "}" ? parseLineInBlock : parseLineInModule);
    if (statement !== undefined) statements = plus(statements, statement);
    else skipFailedStatement(p, index);
    p.skipNewlines();
  }
  return statements;
}
