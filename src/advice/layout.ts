// Where a line may end, and brackets that do not match.
import { KEYWORDS } from "../syntax/token.js";
import type { Advice } from "./advice.js";
import { type Bracket, closerOf } from "./source/brackets.js";
import type { Place } from "./source/place.js";

const OPERATOR = /^(?:&&|\|\||[=!<>]=|<<|>>|\.\.\.?|[-+*/%<>&|^?:,=]|is\b)/;

/** Advice to make two lines one. An editor can do that if no comment is between them. */
function joined(place: Place, first: number, second: number, says: string, gap = " "): Advice {
  const write = place.codeOn(first) + gap + place.codeOn(second);
  const between = place.draft.lines.slice(first, second).join("").trim();
  return { says, write, replaces: between === place.codeOn(first) ? place.extentOf(first, second) : undefined };
}

function elseOnNewLine(place: Place): Advice | undefined {
  const above = place.neighbour(-1);
  if (
    place.token !== "else" ||
    place.before !== "" ||
    above < 0 ||
    (/^else\s*:?$/.test(place.after) && !place.codeOn(above).endsWith("}") && !/^if \(/.test(place.codeOn(above)))
  )
    return undefined;
  if (place.codeOn(above).endsWith("}"))
    return joined(place, above, place.line, "'else' must be on the same line as the '}' before it.");
  return {
    says: "'else' must be on the line where the 'if' ends. Put both on one line, or use braces.",
    write: "} else {",
  };
}

function operatorStartsLine(place: Place): Advice | undefined {
  const isAtEnd = place.after === "" && place.before !== "";
  const [above, below] = isAtEnd ? [place.line, place.neighbour(1)] : [place.neighbour(-1), place.line];
  const [first, second] = [place.codeOn(above), place.codeOn(below)];
  if ((!isAtEnd && place.before !== "") || place.startsMember || above < 0) return undefined;
  if (/^\|[\w\s,]*\|/.test(second) && first.endsWith("{")) {
    return { says: "A block's parameters must be on the line of its '{'.", write: first + second.match(/^\|[^|]*\|/) };
  }
  if (/^\.[A-Za-z]/.test(second))
    return {
      says: "A line can start with '.' only right after the line that it continues, with no blank line or comment between.",
    };
  const [operator] = OPERATOR.exec(second) ?? [];
  if (operator === undefined || !/[\w)\]}"]$/.test(first) || /^(--|\+\+|\*\/)/.test(second)) return undefined;
  const says = `A line that is complete ends its statement, so '${operator}' must end the line before, not start the next.`;
  return {
    says,
    write: `${first}${operator === "," ? "" : " "}${operator}\n  ${second.slice(operator.length).trim()}`,
  };
}

function forOnNewLine(place: Place): Advice | undefined {
  const above = place.neighbour(-1);
  if (place.before !== "for" || !/^import\s*".*"$/.test(place.codeOn(above))) return undefined;
  return joined(
    place,
    above,
    place.line,
    "An import's 'for' must be on the line of its module. A line can break after 'for'.",
  );
}

function braceOnNewLine(place: Place): Advice | undefined {
  const says = "The '{' must be on the same line as what it belongs to.";
  const below = place.neighbour(1);
  if (place.after === "" && place.codeOn(below).startsWith("{")) return joined(place, place.line, below, says);
  const above = place.neighbour(-1);
  return /^\{\s*\|/.test(place.mask.trim()) && above >= 0 ? joined(place, above, place.line, says) : undefined;
}

function lineEndsEarly(place: Place): Advice | undefined {
  const { after, before, line, open, error } = place;
  const below = place.neighbour(1);
  if (after !== "" || before === "" || below < 0) return undefined;
  const innermost = open.at(-1);
  if (/^(\}\s*)?else$|\b(if|while|for)\s*\(.*\)$/.test(before) && error.message === "Expected expression.") {
    return {
      says: "A body without braces must start on the same line. For a new line, use braces.",
      write: `${place.codeOn(line)} {\n  ${place.codeOn(below)}\n}`,
    };
  }
  if (/[^=!<>]=$/.test(before))
    return joined(place, line, below, "In an assignment, the value must start on the line of the '='.");
  if (before.endsWith("(") && error.message === "Expected expression.") {
    return joined(
      place,
      line,
      below,
      "A condition or a group must start on the line of its '('. A line can break after an operator.",
      "",
    );
  }
  if (innermost?.mark === "(" && innermost.isClosed && place.codeOn(below).startsWith(")")) {
    return joined(place, line, below, "This ')' must be on the same line as what it closes.", "");
  }
  if (innermost?.mark !== "{" || innermost.line !== line || !error.message.includes("end of block")) return undefined;
  if (!innermost.isClosed) return unclosed(place, innermost);
  const [, head, first] = /^(\{(?:\s*\|[^|]*\|)?)\s*(.*)/.exec(place.text.slice(innermost.column).trim()) ?? [];
  const says =
    "A block with code on the line of its '{' is a single expression, and must end on that line. Start a new line after '{'.";
  return { says, write: `${place.text.slice(0, innermost.column).trimStart()}${head}\n  ${first}` };
}

function braceEndsStatement(place: Place): Advice | undefined {
  if (
    place.token !== "}" ||
    place.before === "" ||
    !/newline after statement|Expected expression/.test(place.error.message)
  )
    return undefined;
  if (place.open.at(-1)?.line === place.line || !/[\w)\]}"]$/.test(place.before)) return undefined;
  return {
    says: "In a block of several lines, the '}' goes on a line of its own.",
    write: `  ${place.text.slice(0, place.column).trim()}\n${place.text.slice(place.column).trim()}`,
  };
}

function unclosed(place: Place, { mark, line }: Bracket): Advice {
  const says = `The '${mark}' on line ${line + 1} is never closed. Add its '${closerOf(mark)}'.`;
  const comment = place.draft.lines[line]?.slice(place.draft.masks[line]?.trimEnd().length) ?? "";
  const divisor = /^\s*\/\/\s*(\w+)\s*[)\]]/.exec(comment)?.[1];
  const dividend = /[\w.]+$/.exec(place.codeOn(line))?.[0];
  if (divisor === undefined || dividend === undefined) return { says };
  return {
    says: "'//' starts a comment. For integer division, divide and round down.",
    write: `(${dividend} / ${divisor}).floor`,
  };
}

/** A missing `}` leaves the outermost brace open. The one at fault is closed by a line that is indented less. */
function braceAtFault(place: Place): Bracket | undefined {
  const indentOf = (line: number): number => place.draft.masks[line]?.search(/\S/) ?? 0;
  const braces = place.brackets.filter(({ mark }) => mark === "{");
  if (braces.every(({ isClosed }) => isClosed)) return undefined;
  const misclosed = braces.findLast(({ line, endLine }) => endLine !== undefined && indentOf(endLine) < indentOf(line));
  return misclosed ?? braces.findLast(({ isClosed }) => !isClosed);
}

function unmatchedBracket(place: Place): Advice | undefined {
  const { token, open, error, before } = place;
  const innermost = open.at(-1);
  if (/^[)\]}]$/.test(token) && (innermost === undefined || closerOf(innermost.mark) !== token)) {
    if (innermost && innermost.mark !== "{")
      return {
        says: `The '${innermost.mark}' on line ${innermost.line + 1} needs its '${closerOf(innermost.mark)}' before this.`,
      };
    return { says: `This '${token}' closes nothing. Remove it, or add the bracket that it should close.` };
  }
  if (
    innermost &&
    innermost.mark !== "{" &&
    !innermost.isClosed &&
    error.message.includes(`'${closerOf(innermost.mark)}'`)
  )
    return unclosed(place, innermost);
  const isAstray =
    error.headline.includes("at end of file") || (before === "" && /^(class|var|construct|static)$/.test(token));
  const brace = isAstray ? braceAtFault(place) : undefined;
  return brace && unclosed(place, brace);
}

/** The class before this line lacks a `}`, so the line is no member of it. */
export function afterUnclosedClass(place: Place): Advice | undefined {
  const { classBrace, draft, mask } = place;
  if (classBrace?.isClosed !== false || mask.search(/\S/) > (draft.masks[classBrace.line]?.search(/\S/) ?? 0))
    return undefined;
  const brace = place.line === classBrace.line ? undefined : braceAtFault(place);
  return brace && unclosed(place, brace);
}

function missingComma(place: Place): Advice | undefined {
  const { error, before, after, line, column, text } = place;
  if (
    !/after (list elements|map entries|arguments)/.test(error.message) ||
    !place.open.at(-1)?.isClosed ||
    !/^[\w"[{(]/.test(after) ||
    /^\w+\s+[\w"(]/.test(after.replace(/^\d+(\s+\d+)*/, ""))
  )
    return undefined;
  const says = "A comma is missing before this.";
  if (before !== "")
    return {
      says,
      write: `${text.slice(0, column).trim()}, ${place.codeOn(line).slice(text.slice(0, column).trimStart().length)}`,
    };
  const above = place.neighbour(-1);
  return {
    says: `${says} A line end does not take its place.`,
    write: `${place.codeOn(above)},`,
    replaces: place.extentOf(above),
  };
}

/** One value right after another. */
function missingOperator(place: Place): Advice | undefined {
  const { before, after, token, error, text, column, mask } = place;
  if (
    !/end of file|newline after/.test(error.message) ||
    !/^[\w"]/.test(token) ||
    KEYWORDS.some((word) => word === token)
  )
    return undefined;
  const [start, rest] = [text.slice(0, column).trim(), text.slice(column, mask.trimEnd().length)];
  if (before.endsWith('"') && /^[\w."\xb7]+$/.test(after))
    return { says: "Strings are joined with '+', or by interpolation.", write: `${start} + ${rest}` };
  if (/^[A-Za-z]\w*(\.[a-z]\w*)+$/.test(before))
    return { says: "Arguments are in parentheses.", write: `${start}(${rest})` };
  if (!/^\w+$/.test(before) || place.draft.valueOf(before)?.name !== "Fn") return undefined;
  return {
    says: "A function is called with '.call', and its arguments are in parentheses.",
    write: `${start}.call(${rest})`,
  };
}

function misplacedWord({ token, error, before, after, mask }: Place): Advice | undefined {
  const isKeyword = KEYWORDS.some((keyword) => keyword === token);
  if (
    isKeyword &&
    /Expect (variable|for loop variable|method) name/.test(error.message) &&
    /^\w+\s*($|[=,)|(.{])/.test(after)
  ) {
    return { says: `'${token}' is a reserved word, so it cannot be a name. Choose another.` };
  }
  if (/^(var|class|import)$/.test(token) && /\)$|else$/.test(before)) {
    return {
      says: "A declaration cannot be the whole body of an 'if' or a loop. Declare the variable before it, and assign it here.",
    };
  }
  if (error.message.includes("map key") && /^[-+*/%.]/.test(token))
    return { says: "A key with an operator in it needs parentheses." };
  if (token === ":" && /^\s*\{/.test(mask))
    return { says: "At the start of a statement, '{' opens a block. Put the map in a variable, or in parentheses." };
  if (/^\d/.test(token) && error.message.includes("variable name"))
    return { says: "A name cannot start with a digit." };
  if (token === "-" && /^var \w+$/.test(before))
    return { says: "A name cannot have a '-' in it. Wren's names are in camelCase." };
  const startsStatement = /^(var|if|for|while|return|class|System)$/.test(token) && /[\w)\]}"]$/.test(before);
  return startsStatement && /end of file|newline after|end of block/.test(error.message)
    ? { says: "Each statement needs a line of its own." }
    : undefined;
}

/** These explain an error whatever else is on its line. */
export const LINE_END_RULES = [elseOnNewLine, forOnNewLine, braceOnNewLine, operatorStartsLine, braceEndsStatement];
/** These are for a line that has no habit of another language. */
export const LAST_LAYOUT_RULES = [lineEndsEarly, unmatchedBracket, missingComma, misplacedWord, missingOperator];
