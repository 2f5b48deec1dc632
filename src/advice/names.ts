// A name that is used and never declared.
import { builtInModuleWith, classesOfBuiltIn } from "../knowledge/library.js";
import { type Advice, firstAdvice } from "./advice.js";
import { fix, type Test } from "./habits/habit.js";
import { adviseOnHabits, atError } from "./habits/habits.js";
import { isAmong } from "./source/patterns.js";
import type { Place } from "./source/place.js";
import { NO_ERROR_CLASSES, translateFunction } from "./vocabulary/functions.js";
import { foreignModuleNote, isJsGlobal, statementAdvice, wrenWordFor } from "./vocabulary/words.js";
import { uncapitalised } from "./wording.js";

const isKey: Test = ({ first: { parent, previous, text }, place }) =>
  parent?.type === "{" && isAmong(previous, "¶ { ,") && !(parent.previous?.type === "(" && place.draft.hasLabel(text));
const isOwnMethod: Test = ({ place: { self, token } }) => self?.find(token) ?? self?.find(`${token}=(_)`);

const misread = atError({
  "A key is an expression, so a bare '$1' is a variable. For a string, use quotes.": [
    fix("<error> <name> :", '"$1":', isKey),
  ],
  "A capitalised name is always a variable, so the method '$1' needs its receiver.": [
    fix("<error> <name>", "this.$1", isOwnMethod),
  ],
});

function undeclared(place: Place): Advice | undefined {
  const { token, error, open } = place;
  if (!place.has("<line> <name> =")) return undefined;
  const says = `${error.hint ? `${error.hint} If not, a` : "A"} variable is declared with 'var' before it is assigned.`;
  // In a block, `var` would hide the variable from the code after it.
  return place.mend(says, `var ${token}`, undefined, error.hint === undefined && open.length === 0);
}

function labelAsAssignment(place: Place): Advice | undefined {
  if (!place.has("<listed> <name> =") || place.open[0]?.previous?.previous?.type !== ".") return undefined;
  const rule = `A labelled argument is written 'name: value', for a method that declares the label '${place.token}:'`;
  return { says: `Here '=' assigns to a variable. ${rule}. Otherwise pass just the value.` };
}

function staticGetter(place: Place): Advice | undefined {
  const { token, draft } = place;
  const { name } = draft.knowledge.classesOf(draft.module).find(({ statics }) => statics.own.has(token)) ?? {};
  const says = `'${token}' is a static getter of ${name}, and needs its receiver.`;
  return name === undefined ? undefined : place.mend(says, `${name}.${token}`);
}

function notImported({ token, draft, after }: Place): Advice | undefined {
  const { program, module, source, imported } = draft;
  if (draft.variablesNamed(token).some(({ importedAs }) => importedAs !== undefined)) {
    return { says: `'${token}' is imported inside a block, and cannot be seen from here. Move that to the top level.` };
  }
  for (const node of module.symbols?.imports ?? []) {
    const name = program.nameOf(node, source.module);
    const head = `import "${node.path.value}" for`;
    if (imported.get(name)?.symbols?.moduleVariables.has(token) || builtInModuleWith(token) === name) {
      const names = [...node.variables.map((each) => each.imported.name), token].join(", ");
      return { says: "An import brings in only the names that follow its 'for'.", write: `${head} ${names}` };
    }
    if (node.path.value.split("/").at(-1) !== token) continue;
    const member = /^[A-Z]/.test(after[2]?.text ?? "") ? after[2]?.text : (classesOfBuiltIn(name)[0] ?? "Name");
    return { says: "A module is not a value. Import each name from it, and use that.", write: `${head} ${member}` };
  }
  const isAssigned = after[1]?.type === "=" || draft.variablesNamed(token).some(({ kind }) => kind === "local");
  const isGlobal = !isAssigned && (token === "Js" || isJsGlobal(token, draft.usesJavaScript));
  const hasIt = (path: string): boolean => {
    const name = program.resolve(path, source.module);
    return name !== source.module && !!program.find(name)?.symbols?.moduleVariables.has(token);
  };
  const nearby = [token.toLowerCase(), uncapitalised(token), token].map((name) => `./${name}`);
  const path = builtInModuleWith(token) ?? nearby.find(hasIt) ?? (isGlobal ? "js" : undefined);
  if (path === undefined) return undefined;
  const what = path === "js" && token !== "Js" ? "a global of JavaScript, and" : "in a module that";
  const write = `import "${path}" for ${token}`;
  const line = source.bytes.startsWith("#!/") ? 2 : 1;
  const replaces = { line, column: 1, endLine: line, endColumn: 1 };
  return { says: `${token} is ${what} must be imported.`, write, replaces, replacement: `${write}\n` };
}

/** `list |> count` */
function methodAsStage({ token, before, draft: { knowledge } }: Place): Advice | undefined {
  if (before.at(-1)?.type !== "|>") return undefined;
  const says = "A stage is a function, or a send with the placeholder '_'. To send to the value, use a block or a dot.";
  const holder = knowledge.classes.find(({ statics }) => statics.own.has(`${token}(_)`));
  if (holder) return { says, write: `… |> ${holder.name}.${token}(_)` };
  const sent = [token, `${token}()`].find((text) => knowledge.classes.some(({ instances }) => instances.own.has(text)));
  const body = sent ? `value.${sent}` : translateFunction(token, ["value"])?.code;
  return body === undefined ? undefined : { says, write: `… |> {|value| ${body} }` };
}

/** In `move(to: Target)`, the capital makes a hint of what was meant as a name. */
function hintAsName(place: Place): Advice | undefined {
  const { token, methodBrace, before, draft } = place;
  const head = methodBrace ? draft.headOf(methodBrace) : [];
  const label = head.find(({ next }) => next?.type === ":" && next.next?.text === token)?.text;
  if (!label || place.has("<name> . new") || before.at(-1)?.type === "is") return undefined;
  const says = `In '${label}: ${token}', the capital makes '${token}' a type hint, and the parameter's name is '${label}'.`;
  const write = `${label}: ${uncapitalised(token)}`;
  return { says: `${says} For a label and a name, start the name in lowercase.`, write };
}

function outOfScope({ token, draft, error, methodBrace }: Place): Advice | undefined {
  if (!draft.variablesNamed(token).some(({ kind }) => kind === "local")) return undefined;
  const { line, previous } = draft.declarationsOf(token).find((word) => isAmong(word.previous, "var ( class")) ?? {};
  if (line === undefined) return { says: `'${token}' is a parameter, which exists only in its own block or method.` };
  if (line > error.line) return { says: `'${token}' is declared further down, on line ${line}. Move that up.` };
  if (line === error.line) {
    const says = `'${token}' does not exist until its declaration ends. For a function to call itself, declare it first.`;
    return { says, write: `var ${token}\n${token} = …` };
  }
  const cure =
    methodBrace || previous?.type === "class"
      ? "Declare it at the top level, or pass it in."
      : `Declare it before that block, with 'var ${token}', and assign it inside.`;
  return { says: `The '${token}' of line ${line} exists only inside its own block. ${cure}` };
}

function foreignName(place: Place): Advice | undefined {
  const { token, line, methodBrace, error } = place;
  const word = wrenWordFor(token);
  const says = `Wren's word for '${token}' is '${word}'`;
  if (word === "this" && !methodBrace) return { says: `${says}, in a method. A field needs only an underscore.` };
  if (word !== undefined) return place.mend(`${says}.`, word);
  if (/(Error|Exception)$/.test(token) && !error.hint) return { says: NO_ERROR_CLASSES };
  if (/^math$/i.test(token)) return { says: foreignModuleNote(token) as string };
  const isFunction = /^(Set|HashSet|console|print|puts|exit|gets|rand)$/.test(token);
  const { code, note } = (isFunction && translateFunction(token.replace("console", "print"), [])) || {};
  if (code !== undefined) return { says: note ?? `Wren has no '${token}'.`, write: code };
  return line.length === 1 ? statementAdvice(token) : undefined;
}

/** The surest come first. */
export function adviseOnUndefined(place: Place): Advice | undefined {
  return (
    firstAdvice([misread, notImported, methodAsStage, hintAsName], place) ??
    adviseOnHabits(place, place.after[0]) ??
    firstAdvice([labelAsAssignment, outOfScope, undeclared, staticGetter, foreignName], place)
  );
}
