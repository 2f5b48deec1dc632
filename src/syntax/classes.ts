import { syntax } from "../diagnostics/messages.js";
import type { Attribute, ClassDeclaration, Expression, Method, Parameter } from "./ast.js";
import { parseExpression } from "./expressions.js";
import { parseMethod } from "./methods.js";
import { parseParameters } from "./parameters.js";
import type { Parser } from "./parser.js";
import { Precedence } from "./precedence.js";
import { columnOf, skipFailedStatement } from "./recovery.js";
import { isLowercase, type Token } from "./token.js";

function parseClassParameters(p: Parser): Parameter[] {
  if (!p.match("[")) return [];
  p.useExtension("classParameter", p.previous);
  if (p.check("]")) p.fail(p.current, syntax.noClassParameters);
  const parameters = parseParameters(p, "]", { refusesLabels: "Class parameters" }, "Expect ']' after parameters.");
  for (const parameter of parameters) {
    if (isLowercase(parameter.name)) p.report(parameter, syntax.lowercaseClassParameter(parameter.name));
  }
  return parameters;
}

function parseSuperclass(p: Parser): Expression | undefined {
  if (!p.match("is")) return undefined;
  const outer = p.places.superclass;
  p.places.superclass = p.current.start;
  const superclass = parseExpression(p, Precedence.Call);
  p.places.superclass = outer;
  return superclass;
}

function parseMethodLine(p: Parser): Method {
  const method = parseMethod(p);
  if (!p.check("}")) p.expect("newline", "Expect newline after definition in class.");
  return method;
}

function parseMethods(p: Parser, first: Token): Method[] {
  const methods: Method[] = [];
  p.expect("{", "Expect '{' after class declaration.");
  p.skipNewlines();
  while (!p.match("}")) {
    const { index, current } = p;
    const method = p.attempt(parseMethodLine);
    if (method !== undefined) methods.push(method);
    else if (current.type === "end") {
      p.expect("}", "Expect method definition.");
      break;
    } else {
      skipFailedStatement(p, index);
      // What is not indented is probably the next statement, after a class that lacks its `}`.
      if (columnOf(p, current) <= columnOf(p, first)) break;
    }
    p.skipNewlines();
  }
  return methods;
}

export function parseClass(p: Parser, attributes: Attribute[]): ClassDeclaration {
  const first = p.current;
  const isForeign = p.match("foreign");
  p.expect("class", "Expect 'class' after 'foreign'.");
  const variable = p.expectVariableName();
  p.declare(variable.name);
  const [parameters, superclass] = p.inScope(() => [parseClassParameters(p), parseSuperclass(p)] as const);
  const methods = parseMethods(p, first);
  const { start } = first;
  return {
    type: "Class",
    variable,
    parameters,
    superclass,
    methods,
    attributes,
    isForeign,
    start,
    end: p.previous.end,
  };
}
