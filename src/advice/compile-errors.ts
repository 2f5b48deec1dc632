import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { SourceText } from "../diagnostics/source-text.js";
import { type Advice, firstAdvice, withAdvice } from "./advice.js";
import type { KnownProgram } from "./facts/known-program.js";
import { adviseOnHabits } from "./habits/habits.js";
import { afterUnclosedClass, LAST_LAYOUT_RULES, LINE_END_RULES } from "./layout.js";
import { SCOPE_RULES } from "./scopes.js";
import { bracketsOf } from "./source/brackets.js";
import { Draft } from "./source/draft.js";
import { Place } from "./source/place.js";

/** A larger source is generated, or is no Wren at all. */
const MAX_ADVISED_BYTES = 1 << 20;
/** The errors of the lexer and the grammar, which say nothing of what was meant. */
const BARE_ERRORS =
  /^(Expect|Invalid (character|escape character '[('])|A constructor cannot be|The setter syntax|Block parameters|Unterminated sci)/;

function adviseOnError(place: Place): Advice | undefined {
  const { message, hint } = place.error;
  for (const [pattern, rule] of SCOPE_RULES) {
    const groups = pattern.exec(message);
    if (groups === null) continue;
    if (typeof rule !== "string") return rule(place, groups);
    return hint ? undefined : ((message.includes("string") ? adviseOnHabits(place) : undefined) ?? { says: rule });
  }
  if (!BARE_ERRORS.test(message)) return undefined;
  const ofBraces = afterUnclosedClass(place);
  if (ofBraces !== undefined) return ofBraces;
  const ofLayout = hint ? undefined : firstAdvice(LINE_END_RULES, place);
  // Advice on the rest of a line must not hide a character that it does not explain.
  const ofHabits = adviseOnHabits(place, /^Invalid character '[^;]/.test(message) ? place.token : undefined);
  if (ofLayout && ofHabits)
    return { says: `${ofLayout.says}\n${ofHabits.says}`, write: ofHabits.write ?? ofLayout.write };
  return ofLayout ?? ofHabits ?? (hint ? undefined : firstAdvice(LAST_LAYOUT_RULES, place));
}

/** The same errors, each with what the writer probably meant where that can be told. */
export function adviseOnErrors(errors: Diagnostic[], source: SourceText, program: KnownProgram): Diagnostic[] {
  if (source.bytes.length > MAX_ADVISED_BYTES) return errors;
  const draft = new Draft(source, program);
  const brackets = bracketsOf(draft.masks);
  return errors.map((error) => withAdvice(error, adviseOnError(new Place(draft, brackets, error))));
}
