import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ErrorCode } from "../diagnostics/messages.js";
import type { SourceText } from "../diagnostics/source-text.js";
import type { KnownProgram } from "../knowledge/known-program.js";
import { type Advice, type Rule, withAdvice } from "./advice.js";
import { adviseOnHabits } from "./habits/habits.js";
import { adviseOnLayout, afterUnclosedClass, misplacedLineEnd } from "./layout.js";
import { adviseOnUndefined } from "./names.js";
import { attributeAsComment, fieldOutsideClass, outsideLoop, redeclared, usedEarly } from "./scopes.js";
import { Draft } from "./source/draft.js";
import { Place } from "./source/place.js";

/** A larger source is generated, or is no Wren at all. */
const MAX_ADVISED_BYTES = 1 << 20;

/** For the errors of the lexer and the grammar, which say nothing of what was meant. */
function adviseOnLine(place: Place): Advice | undefined {
  const { hint, code } = place.error;
  const ofBraces = afterUnclosedClass(place);
  if (ofBraces !== undefined) return ofBraces;
  const ofLayout = hint ? undefined : misplacedLineEnd(place);
  // Advice on the rest of a line must not hide a character that it does not explain.
  const isStray = (code === "invalid-character" && place.token !== ";") || code === "invalid-escape";
  const ofHabits = adviseOnHabits(place, isStray ? place.after[0] : undefined);
  if (ofLayout && ofHabits)
    return { says: `${ofLayout.says}\n${ofHabits.says}`, write: ofHabits.write ?? ofLayout.write };
  return ofLayout ?? ofHabits ?? (hint ? undefined : adviseOnLayout(place));
}

/** A string is what to say of an error that has no hint of its own. */
const RULES: Partial<Record<ErrorCode, string | Rule<Place>>> = {
  "invalid-character": adviseOnLine,
  "invalid-escape": adviseOnLine,
  "percent-without-parenthesis": adviseOnLine,
  "unterminated-exponent": adviseOnLine,
  "expected-expression": adviseOnLine,
  "expected-name": adviseOnLine,
  "expected-line-end": adviseOnLine,
  "expected-closing-bracket": adviseOnLine,
  "unexpected-token": adviseOnLine,
  "misplaced-setter": adviseOnLine,
  "misplaced-tuple": adviseOnLine,
  "static-constructor": adviseOnLine,
  "constructor-getter": adviseOnLine,
  "label-not-allowed": adviseOnHabits,
  "undefined-variable": adviseOnUndefined,
  "module-variable-redefined": redeclared,
  "local-redefined": redeclared,
  "used-before-definition": usedEarly,
  "field-outside-class": fieldOutsideClass,
  "static-field-outside-class": fieldOutsideClass,
  "field-in-static-method": (place) => (place.token === "_" ? fieldOutsideClass(place) : undefined),
  "outside-loop": outsideLoop,
  "misplaced-attribute": attributeAsComment,
  "outside-method": "Only a method of a class has a 'this' and a 'super'. Pass a function its object as an argument.",
  "constructor-returns-value":
    "A constructor always gives the new instance. Use a bare 'return', or a static method that calls the constructor.",
  "super-without-arguments": "Call it with parentheses, even with no arguments: super().",
  "method-redefined":
    "Methods of one name must differ in their number of parameters, or in their labels. Names and type hints do not count.",
  "unterminated-string": 'This string has no closing quote. A quote inside a string is written \\".',
};

/** The same errors, each with what the writer probably meant where that can be told. */
export function adviseOnErrors(errors: Diagnostic[], source: SourceText, program: KnownProgram): Diagnostic[] {
  if (source.bytes.length > MAX_ADVISED_BYTES) return errors;
  const draft = new Draft(source, program);
  return errors.map((error) => {
    const rule = RULES[error.code as ErrorCode];
    if (typeof rule === "string") return { hint: rule, ...error };
    return withAdvice(error, rule?.(new Place(draft, error)));
  });
}
