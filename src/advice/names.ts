// A name that is used and never declared.

import { builtInModuleWith } from "../knowledge/library.js";
import { type Advice, firstAdvice } from "./advice.js";
import { adviseOnHabits } from "./habits/habits.js";
import { foreignModuleNote } from "./imports.js";
import { pipeInto } from "./sends/pipes.js";
import { isAmong, match } from "./source/patterns.js";
import type { Place } from "./source/place.js";
import { codeOfWords } from "./source/words.js";
import { translateFunction, wrenWordFor } from "./vocabulary/functions.js";
import { isJsGlobal } from "./vocabulary/globals.js";
import { statementAdvice } from "./vocabulary/statements.js";
import { uncapitalised } from "./wording.js";

const MAX_SHOWN = 70;

/** Advice to write something else in the place of the name. */
function renamed(place: Place, says: string, replacement: string): Advice {
  const [name] = place.after;
  const mended = codeOfWords(place.line.map((word) => (word === name ? { ...word, text: replacement } : word)));
  const replaces = place.extentOf(place.after.slice(0, 1));
  return { says, write: mended.length > MAX_SHOWN ? replacement : mended, replaces, replacement };
}

function mapKey(place: Place): Advice | undefined {
  const {
    token,
    before,
    open: [brace],
  } = place;
  if (brace?.type !== "{" || !isAmong(before.at(-1), "¶ { ,") || !place.has("<name> :")) return undefined;
  if (place.draft.hasLabel(token) && brace.previous?.type === "(") return undefined;
  const says = `A key is an expression, so a bare '${token}' is a variable. For a string, use quotes.`;
  return { ...renamed(place, says, `"${token}"`), write: `"${token}"` };
}

function assignment(place: Place): Advice | undefined {
  const { token, line, draft, error, open } = place;
  if (place.has("<listed> <name> =") && open[0]?.previous?.previous?.type === ".") {
    const rule = `A labelled argument is written 'name: value', for a method that declares the label '${token}:'`;
    return { says: `Here '=' assigns to a variable. ${rule}. Otherwise pass just the value.` };
  }
  if (!place.has("<line> <name> =") || draft.variablesNamed(token).some(({ kind }) => kind === "local"))
    return undefined;
  const says = `${error.hint ? `${error.hint} If not, a` : "A"} variable is declared with 'var' before it is assigned.`;
  // In a block, `var` would hide the variable from the code after it.
  const isSure = error.hint === undefined && open.length === 0;
  return { says, write: `var ${codeOfWords(line)}`, replaces: isSure ? place.extentOf(line) : undefined };
}

function ownMember(place: Place): Advice | undefined {
  const { token, ownClass, isInStaticMethod } = place;
  if (ownClass === undefined || place.methodBrace === undefined) return undefined;
  const says = `A capitalised name is always a variable, so the method '${token}' needs its receiver.`;
  const has = (signatures: string[]): boolean =>
    signatures.some((text) => text === token || text.startsWith(`${token}=`));
  if (has((isInStaticMethod ? ownClass.statics : ownClass.instances).signatures))
    return renamed(place, says, `this.${token}`);
  return undefined;
}

function memberOfClass(place: Place): Advice | undefined {
  const { token, draft } = place;
  const holder = draft.knowledge.classesOf(draft.module).find(({ statics }) => statics.own.has(token));
  const says = `'${token}' is a static getter of ${holder?.name}, and needs its receiver.`;
  return holder && renamed(place, says, `${holder.name}.${token}`);
}

function notImported({ token, draft, after }: Place): Advice | undefined {
  const { program, module, imported } = draft;
  for (const node of module.symbols?.imports ?? []) {
    const name = program.nameOf(node, module.source.module);
    if (!imported.get(name)?.symbols?.moduleVariables.has(token) && builtInModuleWith(token) !== name) continue;
    const names = [...node.variables.map((each) => each.imported.name), token].join(", ");
    return {
      says: "An import brings in only the names that follow its 'for'.",
      write: `import "${node.path.value}" for ${names}`,
    };
  }
  const isAssigned = after[1]?.type === "=" || draft.variablesNamed(token).some(({ kind }) => kind === "local");
  const isGlobal = !isAssigned && (token === "Js" || isJsGlobal(token, draft.usesJavaScript));
  const hasIt = (path: string): boolean => {
    const name = program.resolve(path, module.source.module);
    return name !== module.source.module && !!program.find(name)?.symbols?.moduleVariables.has(token);
  };
  const path =
    builtInModuleWith(token) ??
    [token.toLowerCase(), uncapitalised(token), token].map((name) => `./${name}`).find(hasIt) ??
    (isGlobal ? "js" : undefined);
  if (path === undefined) return undefined;
  const write = `import "${path}" for ${token}`;
  const line = draft.source.bytes.startsWith("#!/") ? 2 : 1;
  return {
    says: `${token} is ${path === "js" && token !== "Js" ? "a global of JavaScript, and" : "in a module that"} must be imported.`,
    write,
    replaces: { line, column: 1, endLine: line, endColumn: 1 },
    replacement: `${write}\n`,
  };
}

/** `helper.Helper`, where "helper" is the name of a module. */
function moduleAsVariable({ token, draft, after }: Place): Advice | undefined {
  const node = draft.module.symbols?.imports.find(({ path }) => path.value.split("/").at(-1) === token);
  const member =
    match("<name> . <Capital>", after)?.captures[1]?.[0]?.text ?? { random: "Random", timer: "Timer" }[token] ?? "Name";
  return (
    node && {
      says: "A module is not a value. Import each name from it, and use that by itself.",
      write: `import "${node.path.value}" for ${member}`,
    }
  );
}

/** `list |> count` */
function methodAsStage({ token, before, draft }: Place): Advice | undefined {
  if (before.at(-1)?.type !== "|>") return undefined;
  const piped = codeOfWords(before.slice(0, -1));
  const { code } = translateFunction(token, ["value"]) ?? {};
  if (code === "System.print(value)")
    return { says: `Wren has no function '${token}'.`, write: pipeInto(piped, "System.print(_)") };
  const holder = draft.knowledge.classes.find(({ statics, declared }) => declared && statics.own.has(`${token}(_)`));
  if (holder)
    return {
      says: `'${token}' is a method of ${holder.name}, and needs its receiver and the placeholder.`,
      write: pipeInto(piped, `${holder.name}.${token}(_)`),
    };
  const sent = [token, `${token}()`].find((each) =>
    draft.knowledge.classes.some(({ instances }) => instances.own.has(each)),
  );
  const body = sent ? `value.${sent}` : code;
  return body === undefined
    ? undefined
    : {
        says: "A stage is a function, which is called with the value. To send to the value, use a block, or a plain dot.",
        write: pipeInto(piped, `{|value| ${body} }`),
      };
}

/** In `move(to: Target)`, the capital makes a hint of what was meant as a name. */
function hintAsName(place: Place): Advice | undefined {
  const { token, methodBrace, before, draft } = place;
  const hint =
    methodBrace && draft.headOf(methodBrace).find(({ text, previous }) => text === token && previous?.type === ":");
  const label = hint?.previous?.previous?.text;
  if (!label || place.has("<name> . new") || before.at(-1)?.type === "is") return undefined;
  const says = `In '${label}: ${token}', the capital makes '${token}' a type hint, and the parameter's name is '${label}'.`;
  return {
    says: `${says} For a label and a name, start the name in lowercase.`,
    write: `${label}: ${uncapitalised(token)}`,
  };
}

function outOfScope({ token, draft, error: { line }, methodBrace }: Place): Advice | undefined {
  const variable = draft.variablesNamed(token).find(({ kind }) => kind === "local");
  if (variable === undefined) return undefined;
  if (
    variable.importedAs !== undefined ||
    draft.declarationsOf(token).some(({ previous }) => isAmong(previous, "class"))
  ) {
    const what = variable.importedAs === undefined ? "declared" : "imported";
    return { says: `'${token}' is ${what} inside a block, and cannot be seen from here. Move that to the top level.` };
  }
  const declared = draft.declarationsOf(token).find(({ previous }) => isAmong(previous, "var ("))?.line;
  if (declared === undefined)
    return { says: `'${token}' is a parameter, which exists only inside its own block or method.` };
  if (declared === line)
    return {
      says: `'${token}' does not exist until its declaration ends. For a function to call itself, declare it first.`,
      write: `var ${token}\n${token} = …`,
    };
  if (declared > line)
    return { says: `'${token}' is declared further down, on line ${declared}. Move that before this line.` };
  const mend = methodBrace
    ? "Pass it in, or declare it at the top level."
    : `Declare it before that block, with 'var ${token}', and assign it inside.`;
  return { says: `The '${token}' of line ${declared} exists only inside its own block. ${mend}` };
}

function foreignName(place: Place): Advice | undefined {
  const { token, line, methodBrace, error } = place;
  const word = wrenWordFor(token);
  if (word === "this" && !methodBrace)
    return {
      says: "Wren's word for 'self' is 'this', in a method. A field there needs only an underscore before its name.",
    };
  if (word !== undefined) return renamed(place, `Wren's word for '${token}' is '${word}'.`, word);
  if (/^\w*(Error|Exception)$/.test(token) && !error.hint) {
    return {
      says: "Wren has no error classes: a fiber can abort with any value, and '.try()' catches it.",
      write: 'Fiber.abort("message")',
    };
  }
  if (/^math$/i.test(token)) return { says: foreignModuleNote("math") ?? "" };
  if (line.length === 1 && statementAdvice(token)) return statementAdvice(token);
  const { code, note } =
    (/^(Set|HashSet|console|print|puts|exit|gets|rand)$/.test(token) &&
      translateFunction(token.replace("console", "print"), [])) ||
    {};
  return code === undefined ? undefined : { says: note ?? `Wren has no '${token}'.`, write: code };
}

const habit = (place: Place): Advice | undefined => adviseOnHabits(place, place.after[0]);

export function adviseOnUndefined(place: Place): Advice | undefined {
  const surest = [mapKey, ownMember, notImported, moduleAsVariable, methodAsStage, hintAsName];
  return firstAdvice([...surest, habit, assignment, memberOfClass, outOfScope, foreignName], place);
}
