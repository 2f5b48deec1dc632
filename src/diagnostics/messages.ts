// Every compile error but the grammar's own "Expect …", which each stand where the grammar does.
// Where the C interpreter has a message for a problem, ours is the same.
import type { Message } from "./diagnostic.js";
import {
  MAX_NAME_LENGTH,
  MAX_NESTING,
  MAX_PARAMETERS,
  MAX_PLAIN_LOCALS,
  MAX_SOURCE_BYTES,
  MAX_TREE_DEPTH,
} from "./limits.js";

const withHint = (message: string, hint: string | undefined): Message => ({ message, hint });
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

export const lexical = {
  invalidCharacter: (character: string, hint?: string) => withHint(`Invalid character '${character}'.`, hint),
  invalidByte: (byte: number, hint?: string) => withHint(`Invalid byte 0x${byte.toString(16)}.`, hint),
  unterminatedComment: withHint("Unterminated block comment.", "Block comments nest, so each '/*' needs its '*/'."),
  unterminatedString: "Unterminated string.",
  unterminatedRawString: "Unterminated raw string.",
  unterminatedExponent: "Unterminated scientific notation.",
  numberTooLarge: "Number literal was too large (8).",
  percentWithoutParenthesis: withHint("Expect '(' after '%'.", "Write '\\%' for a percent sign."),
  invalidEscape: (character: string) =>
    withHint(`Invalid escape character '${character}'.`, "Write '\\\\' for a backslash."),
  incompleteHexEscape: (kind: string) => `Incomplete ${kind} escape sequence.`,
  invalidHexEscape: (kind: string) => `Invalid ${kind} escape sequence.`,
  notText: withHint("This is not a text file.", "If it is UTF-16, save it with a byte-order mark, or as UTF-8."),
  sourceTooLarge: `A source file cannot be larger than ${MAX_SOURCE_BYTES / 2 ** 20} MB.`,
};

export const syntax = {
  needsExtension: (extension: Extension) =>
    withHint(`${EXTENSION_NAMES[extension]} is a language extension.`, "Extensions are turned off for this build."),
  tooDeep: withHint(
    `Code cannot nest more than ${MAX_NESTING} levels deep.`,
    "Move a part into a variable or a method.",
  ),
  expressionTooDeep: withHint(
    `An expression cannot nest more than ${MAX_TREE_DEPTH} operators and calls deep.`,
    "Move a part into a variable or a method.",
  ),
  tooManyParameters: `Methods cannot have more than ${MAX_PARAMETERS} parameters.`,
  methodNameTooLong: `Method names cannot be longer than ${MAX_NAME_LENGTH} characters.`,
  variableNameTooLong: `Variable name cannot be longer than ${MAX_NAME_LENGTH} characters.`,
  misplacedSetter: withHint(
    "The setter syntax cannot be used in this context.",
    "Put the assignment in parentheses, or write '==' to compare.",
  ),
  misplacedTuple: withHint(
    "Expect ')' after expression.",
    "Several values in parentheses can only go to a setter or into '|>'. A list is written [a, b].",
  ),
  misplacedAttribute: "Attributes can only specified before a class or a method",
  staticConstructor: "A constructor cannot be static.",
  constructorSetter: "A constructor cannot be a setter.",
  constructorGetter: "A constructor cannot be a getter.",
  superWithoutArguments: "A superclass constructor must have an argument list.",
  repeatedLabel: (label: string) => withHint(`The label '${label}:' is used twice.`, "Give each its own label."),
  positionalAfterLabel: withHint(
    "Only a last one, for a block, can be positional after a label.",
    "Move it before the labelled ones, or give it a label.",
  ),
  keywordLabelNeedsName: (label: string) =>
    withHint(`The keyword '${label}' cannot name a parameter.`, `Add a name after the label: '${label}: value'.`),
  labelNotAllowed: (owner: string) =>
    withHint(`${owner} cannot have labels.`, "Write only the name. A type hint starts with a capital letter."),
  defaultNotAllowed: (owner: string) =>
    withHint(`${owner} cannot have a default.`, "Remove the default, and pass the value."),
  defaultNotTrailing: withHint(
    "Only trailing parameters can have defaults.",
    "Give this parameter a default too, or move it before those that have one.",
  ),
  lowercaseClassParameter: (name: string) =>
    withHint("A class parameter must be capitalised.", `Write '${name.charAt(0).toUpperCase()}${name.slice(1)}'.`),
  noClassParameters: withHint("Expect a class parameter.", "Remove the brackets from a class that has none."),
  assertArguments: withHint(
    "'assert' takes a condition and, if you wish, an error.",
    "Write assert(condition) or assert(condition, error).",
  ),
  chainedStageCall: (name: string) =>
    withHint(`'${name}(…)' must be the whole stage of a pipe.`, "Go on in another stage: '|> {|value| … }'."),
  placeholderAfterTuple: withHint(
    "'_' stands for one value, so it cannot follow a list of values.",
    "Remove it, and the values go first. Or use a block: '|> {|a, b| … }'.",
  ),
};

export const scope = {
  undefinedVariable: (nearest: string | undefined) =>
    withHint("Variable is used but not defined.", didYouMean(nearest)),
  usedBeforeDefinition: (name: string, line: number) =>
    withHint(
      `Variable '${name}' referenced before this definition (first use at line ${line}).`,
      `Declare it earlier with 'var ${name}', or capitalise it.`,
    ),
  tooManyLocals: `Cannot declare more than ${MAX_PLAIN_LOCALS} variables in one scope.`,
  moduleVariableRedefined: "Module variable is already defined.",
  localRedefined: "Variable is already declared in this scope.",
  methodRedefined: (className: string, isStatic: boolean, signature: string, isFromDefault: boolean) =>
    withHint(
      `Class ${className} already defines a ${isStatic ? "static " : ""}method '${signature}'.`,
      isFromDefault ? "A default argument defines it too. Remove the default or the other method." : undefined,
    ),
  outsideLoop: (keyword: string) => `Cannot use '${keyword}' outside of a loop.`,
  outsideMethod: (keyword: string) => `Cannot use '${keyword}' outside of a method.`,
  fieldOutsideClass: (name: string) =>
    withHint(
      "Cannot reference a field outside of a class definition.",
      name === "_" ? "In a pipe, '_' must be a whole argument of the stage's outermost call." : undefined,
    ),
  staticFieldOutsideClass: "Cannot use a static field outside of a class definition.",
  fieldInForeignClass: "Cannot define fields in a foreign class.",
  fieldInStaticMethod: (name: string) =>
    withHint("Cannot use an instance field in a static method.", `A static field is written '_${name}'.`),
  constructorReturnsValue: "A constructor cannot return a value.",
};

export const linking = {
  missingModule: (name: string) => `Could not load module '${name}'.`,
  brokenModule: (name: string) => `Could not compile module '${name}'.`,
  missingVariable: (name: string, module: string) => `Could not find a variable named '${name}' in module '${module}'.`,
  needsNode: (name: string) =>
    withHint(`The module '${name}' needs Node, and the target is a browser.`, "Remove the import, or build for Node."),
  brokenHost: (reason: string) => `The host is not usable. ${reason}`,
  brokenForeignFile: (file: string, reason: string) => `Could not parse ${file}: ${reason}.`,
  missingForeignClass: (name: string, file: string, nearest: string | undefined) =>
    withHint(`${file} does not export a class '${name}'.`, didYouMean(nearest) ?? `Add 'export class ${name} {…}'.`),
  missingForeignMethod: (member: string, className: string, file: string, nearest: string | undefined) =>
    withHint(`Class ${className} in ${file} has no ${member}.`, didYouMean(nearest)),
};
