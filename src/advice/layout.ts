// Where a line may end, and brackets that do not match.
import { type Advice, firstAdvice } from "./advice.js";
import { draft, example, fix, fixIf, type Test } from "./habits/habit.js";
import { atError } from "./habits/habits.js";
import { isAmong } from "./source/patterns.js";
import type { Place } from "./source/place.js";
import { closerOf, endsValue, isCloser, type Word } from "./source/words.js";

const goesOn: Test = ({ first, place }) => endsValue(first) && !place.draft.isInClassBody(first);
const isInBraces: Test = ({ place }) => place.open[0]?.type === "{";
const isOnLineOfBracket: Test = ({ place }) => place.open[0]?.line === place.error.line;
const isInTallBlock: Test = (found) => isInBraces(found) && !isOnLineOfBracket(found);
const leavesBlockOpen: Test = (found) => isInBraces(found) && isOnLineOfBracket(found) && found.place.open[0]?.closer;
const endsEarly: Test = ({ place }) => place.error.code === "expected-line-end" && place.has("<value>");
const isInKey: Test = (found) => isInBraces(found) && found.place.error.code === "unexpected-token";
const isFunction: Test = ({ place, first }) => place.draft.valueOf(first.text)?.name === "Fn";
const lacksName: Test = ({ place }) => place.error.code === "expected-name";

/** A bracket that starts a line may hold the arguments of the name before it. */
const endsItem: Test = ({ first, place }) => !first.next && !(first.type === "name" && place.has("(|["));
const lacksComma: Test = ({ place }) => {
  const { type, previous, closer } = place.open[0] ?? {};
  const isInList = type === "(" ? !isAmong(previous, "if while for") : type === "[" || !endsValue(previous);
  return closer && isInList && place.error.code === "expected-closing-bracket" && place.has("<value>");
};

/** These explain an error whatever else is on its line. */
export const misplacedLineEnd = atError({
  "'else' must be on the same line as the '}' before it.": [fix("} <error> <line> else", "} else")],
  "'else' must be on the line where the 'if' ends. Put both on one line, or use braces.": [
    example("<line> if <any> <error> <line> else", "} else {"),
  ],
  "An import's 'for' must be on the line of its module. A line can break after 'for'.": [
    fix("import <string> <line> for <error>", "import $1 for"),
  ],
  "The '{' must be on the same line as what it belongs to.": [
    fix("<word> <line> { <error> |", "$1 {|"),
    fix("<word> <error> <line> {", "$1 {", ({ place }) => place.after.length === 0),
  ],
  "A block's parameters must be on the line of its '{'.": [example("{ <error> <line> |")],
  "A line can start with '.' only right after the line that it continues, with no blank line or comment between.": [
    example("<error> <line> . <name>"),
  ],
  "A line that is complete ends its statement, so '$2' must end the line before, not start the next.": [
    draft("<word> <error> <line> <operator>", "$1 $2\n ", goesOn),
  ],
  "A comma must end the line before, not start the next.": [draft("<word> <error> <line> ,", "$1,\n ", goesOn)],
  "In a block of several lines, the '}' goes on a line of its own.": [draft("<infix> <error> }", "\n}", isInTallBlock)],
});

const earlyLineEnd = atError({
  "A body without braces must start on the same line. For a new line, use braces.": [
    example("if|while|for <group> <error> <line>", "$1 $2 {\n  …\n}"),
    example("else <error> <line>", "else {\n  …\n}"),
  ],
  "In an assignment, the value must start on the line of the '='.": [fix("= <error> <line> <word>", "= $1")],
  "A condition or a group must start on the line of its '('. A line can break after an operator.": [
    fix("( <error> <line> <word>", "($1"),
  ],
  "This ')' must be on the same line as what it closes.": [
    fix("<word> <error> <line> )", "$1)", ({ place }) => place.open[0]?.closer === place.below[0]),
  ],
  "Code on the line of a '{' is a single expression, and must end on that line. Start a new line after '{'.": [
    example("<word> <error> <line>", "", leavesBlockOpen),
  ],
});

const misplacedWord = atError({
  "A comma is missing before this.": [fixIf(endsItem, "<word> <error>", "$1,", lacksComma)],
  "'$1' is a reserved word, so it cannot be a name. Choose another.": [example("<error> <keyword>", "", lacksName)],
  "A name cannot start with a digit.": [example("<error> <number>", "", lacksName)],
  "A declaration cannot be the whole body of an 'if' or a loop. Declare the variable before it, and assign it here.": [
    example("else|) <error> <start> var|class|import", "", ({ place }) => place.before.length > 0),
  ],
  "At the start of a statement, '{' opens a block. Put the map in a variable, or in parentheses.": [
    example("<line> { <any> <error> :"),
  ],
  "A key with an operator in it needs parentheses.": [example("<error> -|+|*|/|%|..|...", "", isInKey)],
  "A name cannot have a '-' in it. Wren's names are in camelCase.": [example("var <name> <error> -")],
  "Each statement needs a line of its own.": [example("<error> <infix> var|if|for|while|return|class|System")],
  "Strings are joined with '+', or by interpolation.": [draft("<string> <error>", "$1 +", endsEarly)],
  "Arguments are in parentheses.": [example("<line> <name> . <name> <error>", "$1.$2(…)", endsEarly)],
  "A function is called with '.call', and its arguments are in parentheses.": [
    example("<line> <name> <error>", "$1.call(…)", isFunction),
  ],
});

function unclosed({ draft }: Place, bracket: Word): Advice {
  const { end } = draft.lineOf(bracket).at(-1) as Word;
  const divisor = /^ *\/\/ *(\w+) *[)\]]/.exec(draft.source.bytes.slice(end, end + 80))?.[1];
  const says = `The '${bracket.text.at(-1)}' on line ${bracket.line} is never closed. Add its '${closerOf(bracket)}'.`;
  const division = "'//' starts a comment. For integer division, divide and round down.";
  return divisor === undefined ? { says } : { says: division, write: `(… / ${divisor}).floor` };
}

function indentOf({ draft }: Place, word: Word | undefined): number {
  return draft.source.positionOf(draft.lineOf(word)[0]?.start ?? 0).column;
}

/** A missing `}` leaves the outermost brace open. The one at fault is closed by a line that is indented less. */
function unclosedBrace(place: Place): Advice | undefined {
  const braces = place.draft.words.filter(({ type }) => type === "{");
  const unmatched = braces.findLast(({ closer }) => closer === undefined);
  const isMisclosed = (brace: Word): unknown => brace.closer && indentOf(place, brace.closer) < indentOf(place, brace);
  return unmatched && unclosed(place, braces.findLast(isMisclosed) ?? unmatched);
}

function unmatchedBracket(place: Place): Advice | undefined {
  const { after, open, error, below } = place;
  const [word, bracket] = [after[0], open[0]];
  const isInList = bracket !== undefined && bracket.type !== "{";
  if (word && isCloser(word) && bracket?.closer !== word) {
    if (!isInList) return { says: `This '${word.text}' closes nothing. Remove it, or add the bracket it lacks.` };
    return {
      says: `The '${bracket.text.at(-1)}' on line ${bracket.line} needs its '${closerOf(bracket)}' before this.`,
    };
  }
  const shouldEnd = isInList ? error.code === "expected-closing-bracket" : !word && bracket?.line === error.line;
  if (bracket && !bracket.closer && shouldEnd) return unclosed(place, bracket);
  const isAstray = (word === undefined && below.length === 0) || place.has("<line> class|var|construct|static");
  return isAstray ? unclosedBrace(place) : undefined;
}

/** The class before this line lacks a `}`, so the line is no member of it. */
export function afterUnclosedClass(place: Place): Advice | undefined {
  const { classBrace, line, error } = place;
  if (classBrace === undefined || classBrace.closer || error.line === classBrace.line) return undefined;
  return indentOf(place, line[0]) > indentOf(place, classBrace) ? undefined : unclosedBrace(place);
}

/** For a line that has no habit of another language. */
export function adviseOnLayout(place: Place): Advice | undefined {
  const rules = place.after.length === 0 ? [earlyLineEnd, unmatchedBracket] : [unmatchedBracket, misplacedWord];
  return firstAdvice(rules, place);
}
