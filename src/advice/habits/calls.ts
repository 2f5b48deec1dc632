// `name(…)` is a call in most languages. What it should be in Wren depends on what the name is.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import { builtInModuleWith } from "../facts/library.js";
import { bareClassRule, withArguments } from "../sends/classes.js";
import { parseSignature } from "../sends/failed-send.js";
import type { Place } from "../source/place.js";
import { lackOfFunction, translateFunction, wrenWordFor } from "../vocabulary/functions.js";
import { isJsGlobal, jsGlobalNote } from "../vocabulary/globals.js";
import { METHODS } from "../vocabulary/methods.js";
import { translate } from "../vocabulary/phrase.js";
import { asOperand, didYouMean, itemsOf, withArticle, withNote } from "../wording.js";
import type { Habit, Mend } from "./habit.js";

function foreignFunction(name: string, list: string, after = ""): Mend | undefined {
  const { code, note, isComplete } = translateFunction(name, itemsOf(list)) ?? {};
  const says = withNote(lackOfFunction(name), note);
  if (code === undefined) return note === undefined ? undefined : { says: note, shows: "" };
  if (code.startsWith("for ")) return { says, shows: code };
  return { says, write: (after ? asOperand(code) : code) + after, isPartial: !isComplete };
}

function construction(name: string, list: string, { draft }: Place, rule: string): Mend | undefined {
  const module = builtInModuleWith(name);
  const known =
    draft.valueOf(name)?.owner ?? (module && !draft.declares(name) ? draft.facts.libraryClass(name) : undefined);
  if (known?.builds)
    return { says: `${rule} ${bareClassRule(known)}`, write: `${withArguments(known)}.new(${list})`, isPartial: true };
  const foreign =
    known?.declared || module || (!known && draft.declares(name)) ? undefined : foreignFunction(name, list);
  if (foreign !== undefined)
    return known?.constructors.includes("new()")
      ? { ...foreign, says: `${rule} ${name}.new() makes an empty one, and so does a literal.` }
      : foreign;
  const made = known?.constructors.map(parseSignature).filter(({ kind }) => kind === "method") ?? [];
  const maker = made.find(({ parameters }) => parameters.length === itemsOf(list).length) ?? made[0];
  const lack =
    known?.declared && maker === undefined && !draft.masks.some((mask) => /\bconstruct\b/.test(mask))
      ? ` ${name} must also define it: construct new(…) { … }.`
      : "";
  const need = module && !draft.declares(name) ? ` It needs: import "${module}" for ${name}.` : "";
  return { says: rule + lack + need, write: `${name}.${maker?.name ?? "new"}(${list})`, isPartial: lack + need !== "" };
}

function bareCall([, name = "", list = "", after = ""]: string[], place: Place): Mend | undefined {
  const { draft, methodBrace, ownClass } = place;
  const asCall = (says: string): Mend => ({ says, write: `${name}.call(${list})${after}` });
  // On the line of a class that did not parse, this is the head of a method.
  if (!methodBrace && /\bclass\s/.test(place.mask)) return undefined;
  if (name.startsWith("_")) return asCall(`'${name}' is a field. To call a function in it, use '.call'.`);
  if (/^(super|assert|this)$/.test(name)) return undefined;

  const isVariable = place.sees(name);
  const value = isVariable ? draft.valueOf(name) : undefined;
  const isClass = value
    ? value.isStatic
    : draft.masks.some((mask) => mask.includes(`class ${name}`)) || !!builtInModuleWith(name);
  if (value?.owner.builds && after)
    return { says: "A class's arguments are in square brackets.", write: `${name}[${list}].` };
  if (isClass) {
    const mend = construction(
      name,
      list,
      place,
      `${name} is a class. An instance is made by sending it a constructor.`,
    );
    return mend && { ...mend, write: mend.write && mend.write + after };
  }
  if (value && ["List", "Map", "String"].includes(value.name)) {
    return {
      says: `'${name}' is ${withArticle(value.name)}, and an element is read with square brackets.`,
      write: `${name}[${list}]${after}`,
    };
  }
  if (value?.name === "Num")
    return (
      foreignFunction(name, list, after) ?? {
        says: `'${name}' is a number, and cannot be called. To multiply, use '*'.`,
      }
    );
  if (isVariable) return asCall(`'${name}' is a variable. A function in a variable is called with '.call'.`);

  const hasMethod = (signatures: string[] = []): boolean => signatures.some((text) => text.startsWith(`${name}(`));
  if (methodBrace && /^[a-z]/.test(name))
    return draft.defines(name) || hasMethod(ownClass?.instances.signatures)
      ? undefined
      : foreignFunction(name, list, after);
  if (methodBrace && hasMethod((place.isInStaticMethod ? ownClass?.statics : ownClass?.instances)?.signatures)) {
    return {
      says: "A capitalised name is a variable, so a method with one needs its receiver.",
      write: `this.${name}(${list})${after}`,
    };
  }
  const holder = draft.facts.classes.find(({ declared, statics }) => declared && hasMethod([...statics.own.keys()]));
  if (holder)
    return {
      says: `'${name}' is a method of ${holder.name}, and needs its receiver.`,
      write: `${holder.name}.${name}(${list})${after}`,
    };
  if (isJsGlobal(name, draft.usesJavaScript)) {
    const write = `${name}.${/^[A-Z]/.test(name) ? "new" : "call"}(${list})${after}`;
    return { says: jsGlobalNote(name), write, isPartial: true };
  }
  const foreign = foreignFunction(name, list, after);
  if (foreign !== undefined) return foreign;
  const [nearest] = nearSpellings(name, draft.module.symbols?.moduleVariables.keys() ?? []).filter(
    (other) => other !== name,
  );
  const guess = nearest
    ? didYouMean([nearest])
    : "A function is made with Fn.new { … } and called with '.call', and a method needs a receiver.";
  return { says: `Nothing here is named '${name}'. ${guess}` };
}

function qualifiedCall(
  [, owner = "", path = "", parentheses, list = "", after = ""]: string[],
  place: Place,
): Mend | undefined {
  if (owner !== "System" && place.sees(owner)) return undefined;
  const isOwnPrint = owner === "System" && /^\.(print|write)$/.test(path);
  if (isOwnPrint && itemsOf(list).length < 2) return undefined;
  if (parentheses) return foreignFunction(owner + path, list, after);
  // Only the start of `Math.PI.floor` is the constant.
  const [member = "", ...rest] = path.split(/(?=\.)/);
  const mend = owner === "System" ? undefined : foreignFunction(owner + member, "", rest.join("") + after);
  const lacksArguments = translateFunction(owner + member, ["x"])?.isComplete;
  return mend && lacksArguments ? { says: mend.says, shows: `{|a| ${mend.write} }` } : mend;
}

function withoutParentheses([, name = "", list = ""]: string[], place: Place): Mend | undefined {
  if (name === "assert" || name.includes("."))
    return { says: "Arguments are in parentheses.", write: `${name}(${list})` };
  return place.sees(name) ? undefined : foreignFunction(name, list);
}

function fieldOfSelf([, word = "", name = ""]: string[], place: Place): Mend | undefined {
  const isField =
    word === "this" ? !place.isInStaticMethod && place.ownClass?.instances.lacks(name) : !place.sees(word);
  if (!isField || place.draft.defines(name)) return undefined;
  const rule = word === "self" ? "Wren's word for 'self' is 'this', but a field" : "A field";
  return { says: `${rule} needs only an underscore before its name.`, write: `_${name}` };
}

function foreignWord([word = ""]: string[], place: Place): Mend | undefined {
  const write = wrenWordFor(word);
  return place.sees(word) || place.draft.defines(word)
    ? undefined
    : { says: `Wren's word for '${word}' is '${write}'.`, write };
}

/** The line does not compile for another reason, and its mended form should not fail on one of these. */
function renamedMethod([, getter, method = ""]: string[], { draft }: Place): Mend | undefined {
  const name = getter || method;
  const wren = translate([...(METHODS.Sequence ?? []), ...(METHODS.List ?? [])], name, "", [])?.code?.match(/\w+/)?.[0];
  if (draft.defines(name) || draft.masks.some((mask) => /^\s*import\b/.test(mask))) return undefined;
  return { says: `Wren's name for '${name}' is '${wren}'.`, write: `.${wren}` };
}

export const callHabits = (): Habit[] => [
  [/\bnew\s+\w+\[(<item>)\]/, "A list of a given size comes from List.filled.", "List.filled($1, 0)"],
  [
    /\bnew\s+([A-Z]\w*)(?:<[\w\s,<>]*>)?(?: \((<inside>)\))?/,
    ([, name = "", list = ""], place) =>
      construction(name, list, place, "Wren has no 'new' keyword: a constructor is a method of the class."),
  ],
  [
    /^(?:std\.)?cout << (.+?)(?: << (?:std\.)?endl)?$/,
    ([, list = ""]) => foreignFunction("cout", list.replaceAll("<<", ",")),
  ],
  [
    /<start>(print|puts|echo|p|println|assert|System\.print|System\.write)\s+(?=[\w"[])(?!is\b|in\b)(<item>(?:,<item>)*)/,
    withoutParentheses,
  ],
  [/(?<![\w.])(<name>)((?:\.\w+)+)(\((<inside>)\))?(\.(?=\w))?/, qualifiedCall],
  [/(?<![\w.]|\|>\s*)(<name>)\s?\((<inside>)\)(\.(?=\w))?/, bareCall],
  [/(?<=\.\w+\(<inside>\))\((?=<inside>\))/, "A function that a call gives is called with '.call' too.", ".call("],
  [/(?<![\w.])(self|this)\.([a-z]\w*)\b(?! [({])/, fieldOfSelf],
  [/(?<![\w.])(?:None|nil|undefined|NULL|nullptr|True|False|self)\b(?!:)/, foreignWord],
  [/(?<!\.)\.(?:(length|size)\b(?:\(\)|(?!\())|(forEach|filter|push|append|includes)(?= [({]))/, renamedMethod],
];
