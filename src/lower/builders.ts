// Short ways to make ESTree nodes.
import type * as js from "estree";
import type { SourceText } from "../diagnostics/source-text.js";
import { isWiderThan } from "./width.js";

export const UNMAPPED = -1;

/** Where a piece of JavaScript comes from. */
export class Origin {
  constructor(
    readonly source: SourceText,
    readonly offset: number,
    /** The interpreter reports a call on the line where it ends. */
    readonly traceOffset: number,
    /** The function, as a stack trace names it. Code that the user did not write has none. */
    readonly traceName: string | undefined,
  ) {}

  /** The same for a trace, but a source map leaves it out, so that a debugger steps past it. */
  unmapped(): Origin {
    return new Origin(this.source, UNMAPPED, this.traceOffset, this.traceName);
  }

  /** For code that a trace leaves out too. */
  hidden(): Origin {
    return new Origin(this.source, UNMAPPED, this.traceOffset, undefined);
  }

  /** It serves as a node's `loc`, whose `start` astring hands to the source map. */
  get start(): Origin {
    return this;
  }
}

const locationOf = (origin: Origin | undefined): js.SourceLocation => origin as unknown as js.SourceLocation;

export function located<Node extends js.BaseNode>(node: Node, origin: Origin): Node {
  node.loc = locationOf(origin);
  return node;
}

export const id = (name: string, origin?: Origin): js.Identifier => ({
  type: "Identifier",
  name,
  loc: locationOf(origin),
});

/** Marks the name of a variable that other code may assign to while an expression is being evaluated. */
export function changing(name: js.Identifier): js.Identifier {
  return Object.assign(name, { mayChange: true });
}

export function mayChange(value: js.Expression): boolean {
  return "mayChange" in value;
}

export function isSameName(left: js.Expression, right: js.Expression | undefined): boolean {
  return left.type === "Identifier" && right?.type === "Identifier" && left.name === right.name;
}

const NEEDS_NO_ESCAPE = /^[ !#-;=-[\]-~]*$/;

/** Everything outside printable ASCII is escaped, and `<` too, so that no text can end a `<script>` element. */
export function quote(text: string): string {
  if (NEEDS_NO_ESCAPE.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/[^ -~]|<(?=[/!a-z])/gi, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code}`;
  });
}

export function literal(value: string | number | boolean): js.Literal {
  return { type: "Literal", value, raw: typeof value === "string" ? quote(value) : `${value}` };
}

/** Words with spaces between them, in as many literals as keep the lines short. */
export function inLines(words: readonly string[]): js.Literal[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length > 100) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines.map(literal);
}

export const UNDEFINED = id("undefined");
export const FALSE = literal(false);
export const THIS: js.ThisExpression = { type: "ThisExpression" };

export function member(object: js.Expression | js.Super, name: string, origin?: Origin): js.MemberExpression {
  return { type: "MemberExpression", object, property: id(name, origin), computed: false, optional: false };
}

export function optionalMember(object: js.Expression, name: string): js.ChainExpression {
  return { type: "ChainExpression", expression: { ...member(object, name), optional: true } };
}

export function element(object: js.Expression, property: js.Expression): js.MemberExpression {
  return { type: "MemberExpression", object, property, computed: true, optional: false };
}

export function call(callee: js.Expression | js.Super, args: js.Expression[]): js.CallExpression {
  return { type: "CallExpression", callee, arguments: args, optional: false };
}

export function construct(callee: js.Expression, args: js.Expression[]): js.NewExpression {
  return { type: "NewExpression", callee, arguments: args };
}

export function unary(operator: js.UnaryOperator, argument: js.Expression): js.UnaryExpression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function binary(left: js.Expression, operator: js.BinaryOperator, right: js.Expression): js.BinaryExpression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(left: js.Expression, operator: js.LogicalOperator, right: js.Expression): js.Expression {
  return { type: "LogicalExpression", operator, left, right };
}

const OPPOSITES: Partial<Record<string, js.BinaryOperator>> = { "===": "!==", "!==": "===" };

/** Always gives a boolean. */
export function not(test: js.Expression): js.Expression {
  const opposite = test.type === "BinaryExpression" ? OPPOSITES[test.operator] : undefined;
  return opposite && test.type === "BinaryExpression" ? { ...test, operator: opposite } : unary("!", test);
}

/** There must be at least one test. */
export function and(...tests: js.Expression[]): js.Expression {
  return tests.reduce((left, right) => logical(left, "&&", right));
}

const TYPE_NAMES = {
  number: literal("number"),
  string: literal("string"),
  boolean: literal("boolean"),
  object: literal("object"),
};

export function hasType(value: js.Expression, type: keyof typeof TYPE_NAMES): js.Expression {
  return binary(unary("typeof", value), "===", TYPE_NAMES[type]);
}

export function conditional(test: js.Expression, consequent: js.Expression, alternate: js.Expression): js.Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function assign(
  left: js.Identifier | js.MemberExpression,
  right: js.Expression,
  operator: js.AssignmentOperator = "=",
): js.AssignmentExpression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function update(operator: js.UpdateOperator, argument: js.Expression): js.UpdateExpression {
  return { type: "UpdateExpression", operator, argument, prefix: true };
}

export function postIncrement(argument: js.Identifier): js.UpdateExpression {
  return { type: "UpdateExpression", operator: "++", argument, prefix: false };
}

export const array = (elements: js.Expression[]): js.ArrayExpression => ({ type: "ArrayExpression", elements });

export function property(name: string, value: js.Expression, kind: js.Property["kind"] = "init"): js.Property {
  const shorthand = value.type === "Identifier" && value.name === name;
  return { type: "Property", key: id(name), value, kind, method: false, shorthand, computed: false };
}

export const object = (properties: js.Property[]): js.ObjectExpression => ({ type: "ObjectExpression", properties });

export const block = (body: js.Statement[]): js.BlockStatement => ({ type: "BlockStatement", body });

export function statement(expression: js.Expression): js.ExpressionStatement {
  return { type: "ExpressionStatement", expression, loc: null };
}

export function returning(argument?: js.Expression): js.ReturnStatement {
  return { type: "ReturnStatement", argument, loc: null };
}

export function declare(kind: "let" | "const", variables: [js.Pattern, js.Expression?][]): js.VariableDeclaration {
  const declarations = variables.map(([id, init]): js.VariableDeclarator => ({ type: "VariableDeclarator", id, init }));
  return { type: "VariableDeclaration", kind, declarations, loc: null };
}

export function declareOne(kind: "let" | "const", id: js.Pattern, init?: js.Expression): js.VariableDeclaration {
  return { type: "VariableDeclaration", kind, declarations: [{ type: "VariableDeclarator", id, init }], loc: null };
}

export function when(test: js.Expression, consequent: js.Statement): js.IfStatement {
  return { type: "IfStatement", test, consequent, alternate: null, loc: null };
}

export function ifElse(test: js.Expression, whenTrue: js.Statement[], whenFalse: js.Statement[]): js.IfStatement {
  const [first] = whenFalse;
  const alternate =
    first === undefined ? null : whenFalse.length === 1 && first.type === "IfStatement" ? first : block(whenFalse);
  return { type: "IfStatement", test, consequent: block(whenTrue), alternate, loc: null };
}

export interface FunctionParts {
  params: js.Identifier[];
  body: js.Statement[];
  generator?: boolean;
}

export function functionExpression({ params, body, generator }: FunctionParts): js.FunctionExpression {
  return { type: "FunctionExpression", params, body: block(body), generator };
}

export function functionDeclaration(
  name: js.Identifier,
  { params, body, generator }: FunctionParts,
): js.FunctionDeclaration {
  return { type: "FunctionDeclaration", id: name, params, body: block(body), generator };
}

export function arrow({ params, body }: FunctionParts): js.ArrowFunctionExpression {
  const [only] = body;
  const result = body.length === 1 && only?.type === "ReturnStatement" ? only.argument : undefined;
  const isShort = !!result && !isWiderThan(result, 60);
  return { type: "ArrowFunctionExpression", params, body: isShort ? result : block(body), expression: isShort };
}

export function method(key: js.Identifier, parts: FunctionParts): js.MethodDefinition {
  const kind = key.name === "constructor" ? "constructor" : "method";
  return {
    type: "MethodDefinition",
    key,
    value: functionExpression(parts),
    kind,
    computed: false,
    static: false,
    decorators: [],
  };
}

export function classDeclaration(
  name: string,
  superClass: js.Expression | undefined,
  body: js.ClassBody["body"],
): js.ClassDeclaration {
  return { type: "ClassDeclaration", id: id(name), superClass, body: { type: "ClassBody", body }, decorators: [] };
}

export function sequence(...expressions: js.Expression[]): js.SequenceExpression {
  return { type: "SequenceExpression", expressions };
}
