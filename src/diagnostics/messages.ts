// Every compile error. Where the C interpreter has a message for a problem, ours is the same.
import { type CodeOf, catalogue, withHint } from "./catalogue.js";
import {
  MAX_NAME_LENGTH,
  MAX_NESTING,
  MAX_PARAMETERS,
  MAX_PLAIN_LOCALS,
  MAX_SOURCE_BYTES,
  MAX_TREE_DEPTH,
} from "./limits.js";

const didYouMean = (name: string | undefined): string | undefined => name && `Did you mean '${name}'?`;

const EXTENSION_NAMES = {
  trailingComma: "A trailing comma",
  emptyList: "An empty list here",
  setterArity: "A setter with other than one parenthesised value",
  subscriptCall: "A subscript call",
  typeHint: "A type hint",
  label: "An argument label",
  default: "A default argument",
  pipe: "The pipe operator",
  assert: "'assert'",
  classParameter: "A class parameter",
} as const;

export type Extension = keyof typeof EXTENSION_NAMES;

export const lexical = catalogue({
  /** A character that Wren has no use for, such as `;` or a single quote. */
  invalidCharacter: (character: string, hint?: string) => withHint(`Invalid character '${character}'.`, hint),
  /** A character outside ASCII, or a control character, that is in no string or comment. */
  invalidByte: (byte: number, hint?: string) => withHint(`Invalid byte 0x${byte.toString(16)}.`, hint),
  /** A block comment has no end. They nest, so an inner one needs its own. */
  unterminatedComment: withHint("Unterminated block comment.", "Block comments nest, so each '/*' needs its '*/'."),
  /** A string has no closing quote. */
  unterminatedString: "Unterminated string.",
  /** A `"""` has no second one. */
  unterminatedRawString: "Unterminated raw string.",
  /** A number has an `e` with no digits after it. */
  unterminatedExponent: "Unterminated scientific notation.",
  /** A number is too large, or too near to zero, for 64 bits. */
  numberTooLarge: "Number literal was too large (8).",
  /** In a string, `%` starts an interpolation. A percent sign is `\%`. */
  percentWithoutParenthesis: withHint("Expect '(' after '%'.", "Write '\\%' for a percent sign."),
  /** A backslash is before a character that has no escape. */
  invalidEscape: (character: string) =>
    withHint(`Invalid escape character '${character}'.`, "Write '\\\\' for a backslash."),
  /** The string ends before `\x`, `\u` or `\U` has its 2, 4 or 8 digits. */
  incompleteHexEscape: (kind: string) => `Incomplete ${kind} escape sequence.`,
  /** One of those digits is not hexadecimal. */
  invalidHexEscape: (kind: string) => `Invalid ${kind} escape sequence.`,
  /** The file is binary, or is UTF-16 with no byte-order mark. */
  notText: withHint("This is not a text file.", "If it is UTF-16, save it with a byte-order mark, or as UTF-8."),
  /** The file is over the [limit](limits.md). */
  sourceTooLarge: `A source file cannot be larger than ${MAX_SOURCE_BYTES / 2 ** 20} MB.`,
});

// The text says what was expected there, so it stands in the grammar's rule for that place.
export const grammar = catalogue({
  /** A value should come here. */
  expectedExpression: "Expected expression.",
  /** The name of a variable or a method should come here. A keyword is no name. */
  expectedName: (text: string) => text,
  /** The statement or the method is complete, and there is more on its line. */
  expectedLineEnd: (text: string) => text,
  /** A `)`, `]` or `}` should come here. A comma or an operator may be missing. */
  expectedClosingBracket: (text: string) => text,
  /** Something else should come here, and the message says what. */
  unexpectedToken: (text: string) => text,
});

export const syntax = catalogue({
  /** The code uses an [extension](extensions.md), and they are turned off. */
  needsExtension: (extension: Extension) =>
    withHint(`${EXTENSION_NAMES[extension]} is a language extension.`, "Extensions are turned off for this build."),
  /** Brackets or blocks nest deeper than the [limit](limits.md). */
  tooDeep: withHint(
    `Code cannot nest more than ${MAX_NESTING} levels deep.`,
    "Move a part into a variable or a method.",
  ),
  /** Operators and calls nest deeper than the [limit](limits.md). */
  expressionTooDeep: withHint(
    `An expression cannot nest more than ${MAX_TREE_DEPTH} operators and calls deep.`,
    "Move a part into a variable or a method.",
  ),
  /** A method, a block or a call has too many parameters or arguments. */
  tooManyParameters: `Methods cannot have more than ${MAX_PARAMETERS} parameters.`,
  /** A method's name is over the [limit](limits.md). */
  methodNameTooLong: `Method names cannot be longer than ${MAX_NAME_LENGTH} characters.`,
  /** A variable's name is over the [limit](limits.md). */
  variableNameTooLong: `Variable name cannot be longer than ${MAX_NAME_LENGTH} characters.`,
  /** An assignment to a setter is the operand of an operator. */
  misplacedSetter: withHint(
    "The setter syntax cannot be used in this context.",
    "Put the assignment in parentheses, or write '==' to compare.",
  ),
  /** Parentheses hold several values, which only a setter or a pipe takes. */
  misplacedTuple: withHint(
    "Expect ')' after expression.",
    "Several values in parentheses can only go to a setter or into '|>'. A list is written [a, b].",
  ),
  /** A `#` line is before something that is no class or method. */
  misplacedAttribute: "Attributes can only specified before a class or a method",
  /** `static` is before `construct`. */
  staticConstructor: "A constructor cannot be static.",
  /** A constructor's name ends in `=`. */
  constructorSetter: "A constructor cannot be a setter.",
  /** A constructor has no parentheses. */
  constructorGetter: "A constructor cannot be a getter.",
  /** In a constructor, `super` has no parentheses. */
  superWithoutArguments: "A superclass constructor must have an argument list.",
  /** Two arguments or parameters have one label. */
  repeatedLabel: (label: string) => withHint(`The label '${label}:' is used twice.`, "Give each its own label."),
  /** One with no label follows one that has a label. */
  positionalAfterLabel: withHint(
    "Only a last one, for a block, can be positional after a label.",
    "Move it before the labelled ones, or give it a label.",
  ),
  /** A keyword can be a label, but the parameter then needs a name too. */
  keywordLabelNeedsName: (label: string) =>
    withHint(`The keyword '${label}' cannot name a parameter.`, `Add a name after the label: '${label}: value'.`),
  /** The parameters of a block or a class have no labels. */
  labelNotAllowed: (owner: string) =>
    withHint(`${owner} cannot have labels.`, "Write only the name. A type hint starts with a capital letter."),
  /** This kind of parameter must always be passed. */
  defaultNotAllowed: (owner: string) =>
    withHint(`${owner} cannot have a default.`, "Remove the default, and pass the value."),
  /** A parameter with no default follows one that has one. */
  defaultNotTrailing: withHint(
    "Only trailing parameters can have defaults.",
    "Give this parameter a default too, or move it before those that have one.",
  ),
  /** Methods would take a lowercase name for a send to `this`. */
  lowercaseClassParameter: (name: string) =>
    withHint("A class parameter must be capitalised.", `Write '${name.charAt(0).toUpperCase()}${name.slice(1)}'.`),
  /** A class is declared with empty square brackets. */
  noClassParameters: withHint("Expect a class parameter.", "Remove the brackets from a class that has none."),
  /** `assert` has no arguments, over two, or labels. */
  assertArguments: withHint(
    "'assert' takes a condition and, if you wish, an error.",
    "Write assert(condition) or assert(condition, error).",
  ),
  /** A bare call in a stage of a pipe has a dot or a subscript after it. */
  chainedStageCall: (name: string) =>
    withHint(`'${name}(…)' must be the whole stage of a pipe.`, "Go on in another stage: '|> {|value| … }'."),
  /** A stage has `_`, and is given several values. */
  placeholderAfterTuple: withHint(
    "'_' stands for one value, so it cannot follow a list of values.",
    "Remove it, and the values go first. Or use a block: '|> {|a, b| … }'.",
  ),
});

export const scope = catalogue({
  /** No variable of this name is declared or imported where the code can see it. */
  undefinedVariable: (nearest: string | undefined) =>
    withHint("Variable is used but not defined.", didYouMean(nearest)),
  /** A lowercase variable of the module is used above its declaration. */
  usedBeforeDefinition: (name: string, line: number) =>
    withHint(
      `Variable '${name}' referenced before this definition (first use at line ${line}).`,
      `Declare it earlier with 'var ${name}', or capitalise it.`,
    ),
  /** Without the extensions, a function has more locals than the interpreter allows. */
  tooManyLocals: `Cannot declare more than ${MAX_PLAIN_LOCALS} variables in one scope.`,
  /** The module has this name already. It may be a core class. */
  moduleVariableRedefined: "Module variable is already defined.",
  /** The block has this name already. It may be a parameter. */
  localRedefined: "Variable is already declared in this scope.",
  /** Two methods of a class have one signature. */
  methodRedefined: (className: string, isStatic: boolean, signature: string, isFromDefault: boolean) =>
    withHint(
      `Class ${className} already defines a ${isStatic ? "static " : ""}method '${signature}'.`,
      isFromDefault ? "A default argument defines it too. Remove the default or the other method." : undefined,
    ),
  /** `break` or `continue` has no loop around it in the same function. */
  outsideLoop: (keyword: string) => `Cannot use '${keyword}' outside of a loop.`,
  /** `this` or `super` is outside every method. */
  outsideMethod: (keyword: string) => `Cannot use '${keyword}' outside of a method.`,
  /** A name that starts with `_` is outside every class. */
  fieldOutsideClass: (name: string) =>
    withHint(
      "Cannot reference a field outside of a class definition.",
      name === "_" ? "In a pipe, '_' must be a whole argument of the stage's outermost call." : undefined,
    ),
  /** A name that starts with `__` is outside every class. */
  staticFieldOutsideClass: "Cannot use a static field outside of a class definition.",
  /** A foreign class keeps its state in JavaScript. */
  fieldInForeignClass: "Cannot define fields in a foreign class.",
  /** A static method has no instance whose field this could be. */
  fieldInStaticMethod: (name: string) =>
    withHint("Cannot use an instance field in a static method.", `A static field is written '_${name}'.`),
  /** A constructor always gives the new instance. */
  constructorReturnsValue: "A constructor cannot return a value.",
});

export const linking = catalogue({
  /** An import names no file, package or built-in module. */
  missingModule: (name: string) => `Could not load module '${name}'.`,
  /** The imported module has errors. */
  brokenModule: (name: string) => `Could not compile module '${name}'.`,
  /** The imported module has no variable of this name. */
  missingVariable: (name: string, module: string) => `Could not find a variable named '${name}' in module '${module}'.`,
  /** A build for the browser imports `io` or `os`. */
  needsNode: (name: string) =>
    withHint(`The module '${name}' needs Node, and the target is a browser.`, "Remove the import, or build for Node."),
  /** The [host](hosts.md) cannot be found or read. */
  brokenHost: (reason: string) => `The host is not usable. ${reason}`,
  /** The JavaScript of a module's foreign methods has a syntax error. */
  brokenForeignFile: (file: string, reason: string) => `Could not parse ${file}: ${reason}.`,
  /** That JavaScript has no export for a class with foreign methods. */
  missingForeignClass: (name: string, file: string, nearest: string | undefined) =>
    withHint(`${file} does not export a class '${name}'.`, didYouMean(nearest) ?? `Add 'export class ${name} {…}'.`),
  /** The exported class lacks one of those methods. */
  missingForeignMethod: (member: string, className: string, file: string, nearest: string | undefined) =>
    withHint(`Class ${className} in ${file} has no ${member}.`, didYouMean(nearest)),
});

export type ErrorCode = CodeOf<keyof (typeof lexical & typeof grammar & typeof syntax & typeof scope & typeof linking)>;
