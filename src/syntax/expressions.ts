import type { Expression, Literal } from "./ast.js";
import { parseDot, parseName, parseSubscript, parseSuper } from "./calls.js";
import { numberValue } from "./lexer.js";
import { parseInterpolation, parseList, parseMap, parseParentheses } from "./literals.js";
import type { Parser } from "./parser.js";
import { parsePipe } from "./pipes.js";
import { allowsAssignment, Precedence } from "./precedence.js";
import { methodSignature, signature } from "./signature.js";
import type { Token, TokenType } from "./token.js";

/** Each rule starts just after its token. `precedence` is that of the place where the expression stands. */
type PrefixRule = (p: Parser, token: Token, precedence: Precedence) => Expression;
type InfixRule = (p: Parser, left: Expression, token: Token, precedence: Precedence) => Expression;

interface Rule {
  prefix?: PrefixRule;
  infix?: InfixRule;
  /** Of the infix form. */
  binds?: Precedence;
}

const literal =
  (valueFor: (text: string) => Literal["value"]): PrefixRule =>
  (_, { text, start, end }) => ({ type: "Literal", value: valueFor(text), start, end });

const field =
  (type: "Field" | "StaticField"): PrefixRule =>
  (p, { text, start, end }, precedence) =>
    finishVariable(p, { type, name: text, start, end }, precedence);

function unary(operator: string): PrefixRule {
  const sent = signature("getter", operator);
  return (p, { start }) => {
    p.skipNewlines();
    if (p.places.superclass === start) p.places.superclass = p.current.start;
    const receiver = parseExpression(p, Precedence.Call);
    const { end } = receiver;
    return { type: "Send", receiver, signature: sent, arguments: [], isBare: false, selector: start, start, end };
  };
}

function parseRightOperand(p: Parser, binds: Precedence): Expression {
  p.skipNewlines();
  p.enterOperand();
  const operand = parseExpression(p, binds + 1);
  p.leaveOperand();
  return operand;
}

function binary(operator: string, binds: Precedence): Rule {
  const sent = methodSignature(operator, 1);
  const infix: InfixRule = (p, receiver, { start: selector }) => {
    const right = parseRightOperand(p, binds);
    const { start } = receiver;
    return {
      type: "Send",
      receiver,
      signature: sent,
      arguments: [right],
      isBare: false,
      selector,
      start,
      end: right.end,
    };
  };
  return { infix, binds };
}

/** The interpreter groups these to the right. Grouping to the left means the same, and needs no recursion. */
function logical(operator: "&&" | "||", binds: Precedence): Rule {
  const infix: InfixRule = (p, left) => {
    const right = parseRightOperand(p, binds);
    return { type: "Logical", operator, left, right, start: left.start, end: right.end };
  };
  return { infix, binds };
}

function parseConditional(p: Parser, condition: Expression): Expression {
  p.skipNewlines();
  const whenTrue = parseExpression(p, Precedence.Conditional);
  p.expect(":", "Expect ':' after then branch of conditional operator.");
  p.skipNewlines();
  const whenFalse = parseExpression(p, Precedence.Assignment);
  return { type: "Conditional", condition, whenTrue, whenFalse, start: condition.start, end: whenFalse.end };
}

const RULES = new Map<string, Rule>(
  Object.entries({
    "(": { prefix: parseParentheses },
    "[": { prefix: parseList, infix: parseSubscript, binds: Precedence.Call },
    "{": { prefix: parseMap },
    ".": { infix: parseDot, binds: Precedence.Call },
    "!": { prefix: unary("!") },
    "~": { prefix: unary("~") },
    "*": binary("*", Precedence.Factor),
    "/": binary("/", Precedence.Factor),
    "%": binary("%", Precedence.Factor),
    "+": binary("+", Precedence.Term),
    "-": { ...binary("-", Precedence.Term), prefix: unary("-") },
    "..": binary("..", Precedence.Range),
    "...": binary("...", Precedence.Range),
    "<<": binary("<<", Precedence.Shift),
    ">>": binary(">>", Precedence.Shift),
    "&": binary("&", Precedence.BitwiseAnd),
    "^": binary("^", Precedence.BitwiseXor),
    "|": binary("|", Precedence.BitwiseOr),
    "<": binary("<", Precedence.Comparison),
    ">": binary(">", Precedence.Comparison),
    "<=": binary("<=", Precedence.Comparison),
    ">=": binary(">=", Precedence.Comparison),
    is: binary("is", Precedence.Is),
    "==": binary("==", Precedence.Equality),
    "!=": binary("!=", Precedence.Equality),
    "&&": logical("&&", Precedence.And),
    "||": logical("||", Precedence.Or),
    "|>": { infix: parsePipe, binds: Precedence.Pipe },
    "?": { infix: parseConditional, binds: Precedence.Assignment },
    name: { prefix: parseName },
    field: { prefix: field("Field") },
    "static field": { prefix: field("StaticField") },
    super: { prefix: parseSuper },
    this: { prefix: (_, { start, end }) => ({ type: "This", start, end }) },
    null: { prefix: literal(() => null) },
    true: { prefix: literal(() => true) },
    false: { prefix: literal(() => false) },
    number: { prefix: literal(numberValue) },
    string: { prefix: literal((text) => text) },
    interpolation: { prefix: parseInterpolation },
  } satisfies Partial<Record<TokenType, Rule>>),
);

export function isInfix(token: Token): boolean {
  return RULES.get(token.type)?.infix !== undefined;
}

/** How tightly an infix operator binds. */
export function precedenceOf(operator: string): Precedence | undefined {
  return RULES.get(operator)?.binds;
}

/** Parses an expression whose operators all bind at least as tightly as `precedence`. */
export function parseExpression(p: Parser, precedence = Precedence.Lowest): Expression {
  const prefix = RULES.get(p.current.type)?.prefix;
  if (prefix === undefined) return p.missingExpression();
  p.descend();
  p.chainLength = 0;
  let expression = prefix(p, p.advance(), precedence);
  // A chain goes on through parentheses and prefix operators, whose operand was the last expression to end.
  let length = p.chainLength + 1;
  for (; ; length++) {
    const rule = RULES.get(p.current.type);
    if (rule?.infix === undefined || (rule.binds as Precedence) < precedence) break;
    expression = rule.infix(p, expression, p.advance(), precedence);
  }
  p.chainLength = length;
  if (length > p.longestChain) p.longestChain = length;
  p.ascend();
  return expression;
}

/** Reads a variable or a field, or assigns to it. */
export function finishVariable(
  p: Parser,
  target: Extract<Expression, { type: "Name" | "Field" | "StaticField" }>,
  precedence: Precedence,
): Expression {
  if (!allowsAssignment(precedence) || !p.match("=")) {
    p.allowNewlineBeforeDot();
    return target;
  }
  const value = parseExpression(p);
  return { type: "Assignment", target, value, start: target.start, end: value.end };
}
