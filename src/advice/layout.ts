// Where a line may end, and brackets that do not match.
import { KEYWORDS } from "../syntax/token.js";
import type { Advice } from "./advice.js";
import { isAmong, match } from "./source/patterns.js";
import type { Place } from "./source/place.js";
import { closerOf, codeOfWords, endsValue, isCloser, type Word } from "./source/words.js";

const OPERATORS = "&& || == != <= >= << >> .. ... - + * / % < > & | ^ ? : , = is";

/** Advice to make two lines one. An editor can do that if no comment is between them. */
function joined(place: Place, first: Word[], second: Word[], says: string, gap = " "): Advice {
  const isPlain = second[0]?.gap.trim() === "";
  const write = codeOfWords(first) + gap + codeOfWords(second);
  return { says, write, replaces: isPlain ? place.extentOf([...first, ...second]) : undefined };
}

function elseOnNewLine(place: Place): Advice | undefined {
  const { above, line } = place;
  if (!place.has("<line> else")) return undefined;
  if (above.at(-1)?.type === "}")
    return joined(place, above, line, "'else' must be on the same line as the '}' before it.");
  const says = "'else' must be on the line where the 'if' ends. Put both on one line, or use braces.";
  return above[0]?.type === "if" ? { says, write: "} else {" } : undefined;
}

function operatorStartsLine({ before, after, above, line, below, draft }: Place): Advice | undefined {
  if (before.length > 0 && after.length > 0) return undefined;
  const [first, [operator, ...rest]] = before.length > 0 ? [line, below] : [above, line];
  if (operator === undefined || draft.isInClassBody(operator)) return undefined;
  if (operator.type === "|" && first.at(-1)?.type === "{")
    return { says: "A block's parameters must be on the line of its '{'." };
  if (operator.type === "." && rest[0]?.type === "name") {
    return {
      says: "A line can start with '.' only right after the line that it continues, with no blank line or comment between.",
    };
  }
  if (!isAmong(operator, OPERATORS) || !endsValue(first.at(-1))) return undefined;
  return {
    says: `A line that is complete ends its statement, so '${operator.text}' must end the line before, not start the next.`,
    write: `${codeOfWords(first)}${operator.type === "," ? "" : " "}${operator.text}\n  ${codeOfWords(rest)}`,
  };
}

function forOnNewLine(place: Place): Advice | undefined {
  if (place.line[0]?.type !== "for" || !match("import <string> <eol>", place.above)) return undefined;
  return joined(
    place,
    place.above,
    place.line,
    "An import's 'for' must be on the line of its module. A line can break after 'for'.",
  );
}

function braceOnNewLine(place: Place): Advice | undefined {
  const { after, above, line, below } = place;
  const says = "The '{' must be on the same line as what it belongs to.";
  if (after.length === 0 && below[0]?.type === "{") return joined(place, line, below, says);
  return match("{ |", line) && above.length > 0 ? joined(place, above, line, says) : undefined;
}

function lineEndsEarly(place: Place): Advice | undefined {
  const {
    after,
    line,
    below,
    open: [innermost],
  } = place;
  const last = line.at(-1);
  if (after.length > 0 || last === undefined || below.length === 0) return undefined;
  if (last.type === "else" || (last.type === ")" && isAmong(last.parent?.previous, "if while for"))) {
    const says = "A body without braces must start on the same line. For a new line, use braces.";
    return { says, write: `${codeOfWords(line)} {\n  ${codeOfWords(below)}\n}` };
  }
  if (last.type === "=")
    return joined(place, line, below, "In an assignment, the value must start on the line of the '='.");
  if (last.type === "(")
    return joined(
      place,
      line,
      below,
      "A condition or a group must start on the line of its '('. A line can break after an operator.",
      "",
    );
  if (innermost?.type === "(" && innermost.closer === below[0])
    return joined(place, line, below, "This ')' must be on the same line as what it closes.", "");
  if (innermost?.type !== "{" || innermost.line !== last.line) return undefined;
  if (innermost.closer === undefined) return unclosed(place, innermost);
  return {
    says: "A block with code on the line of its '{' is a single expression, and must end on that line. Start a new line after '{'.",
  };
}

function braceEndsStatement({ token, before, after, open: [innermost], error }: Place): Advice | undefined {
  if (token !== "}" || !endsValue(before.at(-1)) || innermost?.type !== "{" || innermost.line === error.line)
    return undefined;
  return {
    says: "In a block of several lines, the '}' goes on a line of its own.",
    write: `  ${codeOfWords(before)}\n${codeOfWords(after)}`,
  };
}

function unclosed({ draft }: Place, bracket: Word): Advice {
  const last = draft.lineOf(bracket).at(-1) as Word;
  const divisor = /^ *\/\/ *(\w+) *[)\]]/.exec(draft.source.bytes.slice(last.end, last.end + 80))?.[1];
  if (divisor !== undefined)
    return {
      says: "'//' starts a comment. For integer division, divide and round down.",
      write: `(… / ${divisor}).floor`,
    };
  return {
    says: `The '${bracket.text.at(-1)}' on line ${bracket.line} is never closed. Add its '${closerOf(bracket)}'.`,
  };
}

function indentOf({ draft }: Place, word: Word | undefined): number {
  return draft.source.positionOf(draft.lineOf(word)[0]?.start ?? 0).column;
}

/** A missing `}` leaves the outermost brace open. The one at fault is closed by a line that is indented less. */
function unclosedBrace(place: Place): Advice | undefined {
  const braces = place.draft.words.filter(({ type }) => type === "{");
  const unmatched = braces.findLast(({ closer }) => closer === undefined);
  const isMisclosed = (brace: Word): boolean =>
    !!brace.closer && indentOf(place, brace.closer) < indentOf(place, brace);
  return unmatched && unclosed(place, braces.findLast(isMisclosed) ?? unmatched);
}

function unmatchedBracket(place: Place): Advice | undefined {
  const {
    token,
    after: [word],
    open: [innermost],
    error,
    below,
  } = place;
  const isInList = innermost !== undefined && innermost.type !== "{";
  if (word && isCloser(word) && innermost?.closer !== word) {
    if (isInList)
      return {
        says: `The '${innermost.text.at(-1)}' on line ${innermost.line} needs its '${closerOf(innermost)}' before this.`,
      };
    return { says: `This '${token}' closes nothing. Remove it, or add the bracket that it should close.` };
  }
  if (isInList && innermost.closer === undefined && error.code === "expected-closing-bracket")
    return unclosed(place, innermost);
  const isAstray = (word === undefined && below.length === 0) || place.has("<line> class|var|construct|static");
  return isAstray ? unclosedBrace(place) : undefined;
}

/** The class before this line lacks a `}`, so the line is no member of it. */
export function afterUnclosedClass(place: Place): Advice | undefined {
  const {
    classBrace,
    line: [first],
    error,
  } = place;
  if (classBrace === undefined || classBrace.closer || error.line === classBrace.line) return undefined;
  return indentOf(place, first) > indentOf(place, classBrace) ? undefined : unclosedBrace(place);
}

function missingComma(place: Place): Advice | undefined {
  const {
    error,
    before,
    after,
    above,
    open: [innermost],
  } = place;
  const isInList =
    innermost?.closer &&
    (innermost.type === "("
      ? !isAmong(innermost.previous, "if while for")
      : innermost.type === "[" || !endsValue(innermost.previous));
  if (error.code !== "expected-closing-bracket" || !isInList || !place.has("<value>")) return undefined;
  const says = "A comma is missing before this.";
  if (before.length > 0) return { says, write: `${codeOfWords(before)}, ${codeOfWords(after)}` };
  return {
    says: `${says} A line end does not take its place.`,
    write: `${codeOfWords(above)},`,
    replaces: place.extentOf(above),
  };
}

/** One value right after another. */
function missingOperator(place: Place): Advice | undefined {
  const { before, after, error, draft } = place;
  if (error.code !== "expected-line-end" || !place.has("<value>")) return undefined;
  const [start, rest] = [codeOfWords(before), codeOfWords(after)];
  if (before.at(-1)?.type === "string")
    return { says: "Strings are joined with '+', or by interpolation.", write: `${start} + ${rest}` };
  if (before.length > 1 && match("<path>", before)?.end === before.length)
    return { says: "Arguments are in parentheses.", write: `${start}(${rest})` };
  const says = "A function is called with '.call', and its arguments are in parentheses.";
  return draft.valueOf(start)?.name === "Fn" ? { says, write: `${start}.call(${rest})` } : undefined;
}

function misplacedWord(place: Place): Advice | undefined {
  const {
    token,
    error,
    before,
    line,
    open: [innermost],
  } = place;
  const last = before.at(-1);
  if (error.code === "expected-name") {
    if (KEYWORDS.some((keyword) => keyword === token))
      return { says: `'${token}' is a reserved word, so it cannot be a name. Choose another.` };
    if (place.has("<number>")) return { says: "A name cannot start with a digit." };
  }
  if (place.has("<start> var|class|import") && isAmong(last, ") else")) {
    return {
      says: "A declaration cannot be the whole body of an 'if' or a loop. Declare the variable before it, and assign it here.",
    };
  }
  if (token === ":" && line[0]?.type === "{")
    return { says: "At the start of a statement, '{' opens a block. Put the map in a variable, or in parentheses." };
  if (error.code === "unexpected-token" && innermost?.type === "{" && isAmong(place.after[0], "- + * / % .. ..."))
    return { says: "A key with an operator in it needs parentheses." };
  if (token === "-" && last?.previous?.type === "var")
    return { says: "A name cannot have a '-' in it. Wren's names are in camelCase." };
  return (
    place.has("<infix> var|if|for|while|return|class|System") && { says: "Each statement needs a line of its own." }
  );
}

/** These explain an error whatever else is on its line. */
export const LINE_END_RULES = [elseOnNewLine, forOnNewLine, braceOnNewLine, operatorStartsLine, braceEndsStatement];
/** These are for a line that has no habit of another language. */
export const LAST_LAYOUT_RULES = [lineEndsEarly, unmatchedBracket, missingComma, misplacedWord, missingOperator];
