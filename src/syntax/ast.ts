import type { Span } from "../diagnostics/source-text.js";
import type { Signature } from "./signature.js";

export interface Module extends Span {
  type: "Module";
  body: Statement[];
}

// Expressions

export type Expression =
  | Literal
  | Interpolation
  | ListLiteral
  | MapLiteral
  | Name
  | Field
  | StaticField
  | This
  | Assignment
  | Send
  | SuperSend
  | Logical
  | Conditional
  | Block
  | Sugar
  | Desugared;

/** Desugaring removes these. */
export type Sugar = Pipe | Tuple | Assert;
/** Only desugaring makes these. */
export type Desugared = Steps | Intrinsic | Implements | Hole;

export interface Literal extends Span {
  type: "Literal";
  /** A string holds one UTF-8 byte in each code unit. */
  value: null | boolean | number | string;
}

export interface Interpolation extends Span {
  type: "Interpolation";
  /** One more than there are expressions. */
  strings: string[];
  expressions: Expression[];
}

export interface ListLiteral extends Span {
  type: "List";
  elements: Expression[];
}

export interface MapLiteral extends Span {
  type: "Map";
  entries: { key: Expression; value: Expression }[];
}

/** A variable. A name that goes to `this` is a `Send`. */
export interface Name extends Span {
  type: "Name";
  name: string;
}

export interface Field extends Span {
  type: "Field";
  name: string;
}

export interface StaticField extends Span {
  type: "StaticField";
  name: string;
}

export interface This extends Span {
  type: "This";
}

export interface Assignment extends Span {
  type: "Assignment";
  target: Name | Field | StaticField;
  value: Expression;
}

export interface Call extends Span {
  signature: Signature;
  /** Those in square brackets come first, and a block comes last. */
  arguments: Expression[];
  /** Where the method's name or the operator is. */
  selector: number;
}

/** A method call, getter, setter, subscript or operator. */
export interface Send extends Call {
  type: "Send";
  receiver: Expression;
  /** Written as `name(…)`: a send to `this` or, as the stage of a pipe, a call of a variable. */
  isBare: boolean;
}

export interface SuperSend extends Call {
  type: "SuperSend";
  /** The overload of a constructor with defaults starts looking in its own class. */
  startsIn: "superclass" | "own class";
}

export interface Logical extends Span {
  type: "Logical";
  operator: "&&" | "||";
  left: Expression;
  right: Expression;
}

export interface Conditional extends Span {
  type: "Conditional";
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

/** A block argument, which makes a function. */
export interface Block extends Span {
  type: "Block";
  parameters: Parameter[];
  /** How many of the parameters have no default. */
  arity: number;
  returnType: TypeHint | undefined;
  body: Body;
  /** As a stack trace names it: `each(_) block argument`. */
  traceName: string;
}

/** A body on one line is an expression, which is its result. */
export type Body = Expression | Statement[];

export interface Pipe extends Span {
  type: "Pipe";
  value: Expression;
  stage: Expression;
}

/** Values in parentheses, before a pipe. */
export interface Tuple extends Span {
  type: "Tuple";
  elements: Expression[];
  labels: readonly string[];
}

export interface Assert extends Span {
  type: "Assert";
  arguments: Expression[];
  /** In a method, `this` may implement `assert`, and then gets the call. */
  isInMethod: boolean;
}

/** Names values in turn, then evaluates a result. A name may be bound again, and no block captures one. */
export interface Steps extends Span {
  type: "Steps";
  bindings: { name: string; value: Expression }[];
  result: Expression;
}

/** A call of the runtime helper of that name. */
export interface Intrinsic extends Span {
  type: "Intrinsic";
  name: "$count" | "$failAssertion" | "$findClass" | "$isOmitted" | "$storeClass";
  arguments: Expression[];
}

/** Whether `this` has a method. */
export interface Implements extends Span {
  type: "Implements";
  signature: Signature;
}

/** A number or a string that is given when the code runs. */
export interface Hole extends Span {
  type: "Hole";
  index: number;
  isNumber: boolean;
}

// Declarations

export interface Identifier extends Span {
  name: string;
}

export interface TypeHint extends Span {
  /** For an argument that is a value, as in `Ring[7]`, its source. */
  name: string;
  arguments: TypeHint[];
  isOptional: boolean;
}

export interface Parameter extends Identifier {
  /** "" if it is positional. */
  label: string;
  hint: TypeHint | undefined;
  defaultValue: Expression | undefined;
}

export interface Attribute extends Span {
  group: string | undefined;
  key: string;
  value: Literal["value"];
  /** Written with `#!`, and so kept for `Class.attributes`. */
  isKept: boolean;
}

export interface Method extends Span {
  signature: Signature;
  /** The last token of the signature, where the interpreter reports a duplicate. */
  signatureEnd: Span;
  /** Those in square brackets come first. */
  parameters: Parameter[];
  returnType: TypeHint | undefined;
  attributes: Attribute[];
  isStatic: boolean;
  /** Made by desugaring, for a call that leaves out default arguments. */
  isOverload: boolean;
  /** A foreign method has none. */
  body: Body | undefined;
}

export interface ClassDeclaration extends Span {
  type: "Class";
  variable: Identifier;
  parameters: Parameter[];
  superclass: Expression | undefined;
  methods: Method[];
  attributes: Attribute[];
  isForeign: boolean;
  /** Set by desugaring: the class's name at run time, and the local variables that its methods can see. */
  instantiation?: { name: string; title: Expression; visibleNames: string[] };
}

// Statements

export type Statement =
  | ClassDeclaration
  | VariableDeclaration
  | Import
  | ExpressionStatement
  | BlockStatement
  | If
  | While
  | For
  | Jump
  | Return;

export interface VariableDeclaration extends Span {
  type: "Var";
  variable: Identifier;
  hint: TypeHint | undefined;
  value: Expression | undefined;
}

export interface Import extends Span {
  type: "Import";
  path: Literal & { value: string };
  /** The name of the module, where that depends on the importer's place on disk, as for an npm package. */
  module?: string | undefined;
  variables: { imported: Identifier; local: Identifier }[];
}

export interface ExpressionStatement extends Span {
  type: "ExpressionStatement";
  expression: Expression;
}

export interface BlockStatement extends Span {
  type: "BlockStatement";
  body: Statement[];
}

/** A chain of `else if` is flat, so that its length does not become depth. */
export interface If extends Span {
  type: "If";
  branches: { condition: Expression; body: Statement }[];
  otherwise: Statement | undefined;
}

export interface While extends Span {
  type: "While";
  condition: Expression;
  body: Statement;
}

export interface For extends Span {
  type: "For";
  variable: Identifier;
  sequence: Expression;
  body: Statement;
}

export interface Jump extends Span {
  type: "Jump";
  keyword: "break" | "continue";
}

export interface Return extends Span {
  type: "Return";
  value: Expression | undefined;
}
