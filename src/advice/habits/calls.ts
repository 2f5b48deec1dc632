// `name(…)` is a call in most languages. What it should be in Wren depends on what the name is.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import { builtInModuleWith } from "../../knowledge/library.js";
import { bareClassRule, withArguments } from "../sends/classes.js";
import { parseSignature } from "../sends/failed-send.js";
import { isAmong } from "../source/patterns.js";
import { codeOfWords, itemsOf } from "../source/words.js";
import { lackOfFunction, translateFunction, wrenWordFor } from "../vocabulary/functions.js";
import { isJsGlobal, jsGlobalNote } from "../vocabulary/globals.js";
import { asOperand, didYouMean, withArticle, withNote } from "../wording.js";
import { draft, example, type Found, fix, type Habit, isFree, type Mend } from "./habit.js";

const NO_NEW = "Wren has no 'new' keyword: a constructor is a method of the class.";
const CALL = "$1.call($2)";

/** For a match whose first capture is the function's name, and whose second, if any, has its arguments. */
function foreignFunction({ texts: [, name = ""], words: [all = [], , list = []], inWren }: Found): Mend | undefined {
  // Only what has a translation is worth mending inside.
  if (translateFunction(name, []) === undefined && !name.startsWith("System.")) return undefined;
  const isFormat = (index: number): boolean => index === 0 && /printf|format/i.test(name);
  const values = itemsOf(list).map((item, index) => (isFormat(index) ? codeOfWords(item) : inWren(item)));
  const { code, note, isComplete } = translateFunction(name, values) ?? {};
  const says = withNote(lackOfFunction(name), note);
  if (code === undefined) return note === undefined ? undefined : { kind: "example", code: "", says: note };
  if (code.startsWith("for ")) return { kind: "example", code, says, isFilled: true };
  const isAlone = isAmong(all[0]?.previous, "¶ ( [ , = in return") && isAmong(all.at(-1)?.next, "¶ ) ] , ; :");
  const hasOption = list.some(({ type, parent }) => type === "=" && parent === list[0]?.parent);
  return {
    kind: isComplete && !hasOption ? "fix" : "draft",
    code: isAlone ? code : asOperand(code),
    says,
    isFilled: true,
  };
}

function construction(found: Found, rule: string): Mend | undefined {
  const [, name = ""] = found.texts;
  const { draft } = found.place;
  const module = draft.declares(name) ? undefined : builtInModuleWith(name);
  const known = draft.valueOf(name)?.owner ?? (module ? draft.knowledge.libraryClass(name) : undefined);
  if (known?.builds)
    return { kind: "draft", code: `${withArguments(known)}.new($2)`, says: `${rule} ${bareClassRule(known)}` };
  const foreign = known?.declared || module || (!known && draft.declares(name)) ? undefined : foreignFunction(found);
  if (foreign !== undefined) return known ? { ...foreign, says: `${rule} A literal needs none.` } : foreign;
  const made = known?.constructors.map(parseSignature).filter(({ kind }) => kind === "method") ?? [];
  const [maker, other] = made.filter(({ parameters }) => parameters.length === itemsOf(found.words[2] ?? []).length);
  const lacksOne = known?.declared && !draft.words.some(({ type }) => type === "construct") && made.length === 0;
  const need = module
    ? ` It needs: import "${module}" for ${name}.`
    : lacksOne
      ? ` ${name} must also define it: construct new(…) { … }.`
      : "";
  return {
    kind: maker && !other && need === "" ? "fix" : "draft",
    code: `${name}.${(maker ?? made[0])?.name ?? "new"}($2)`,
    says: rule + need,
  };
}

function withoutTypeArguments(found: Found): Found {
  const words = found.words.with(1, found.words[1]?.slice(0, 1) ?? []);
  return { ...found, words, texts: words.map(codeOfWords) };
}

function callOfVariable(found: Found): Mend | undefined {
  const [, name = ""] = found.texts;
  const { draft } = found.place;
  const value = draft.valueOf(name);
  if (value?.owner.builds)
    return { kind: "draft", code: "$1[$2]", says: "A class's arguments are in square brackets." };
  if (value ? value.isStatic : draft.declarationsOf(name).some(({ previous }) => previous?.type === "class")) {
    return construction(found, `${name} is a class. An instance is made by sending it a constructor.`);
  }
  if (value && ["List", "Map", "String"].includes(value.name)) {
    return {
      kind: "draft",
      code: "$1[$2]",
      says: `'${name}' is ${withArticle(value.name)}, and an element is read with square brackets.`,
    };
  }
  if (value?.name === "Num")
    return (
      foreignFunction(found) ?? {
        kind: "example",
        code: "",
        says: `'${name}' is a number, and cannot be called. To multiply, use '*'.`,
      }
    );
  return {
    kind: value?.name === "Fn" ? "fix" : "draft",
    code: CALL,
    says: `'${name}' is a variable. A function in a variable is called with '.call'.`,
  };
}

function bareCall(found: Found): Mend | undefined {
  const [, name = ""] = found.texts;
  const { place } = found;
  const { draft, methodBrace, ownClass } = place;
  if (name === "assert" || found.first.previous?.type === "|>") return undefined;
  if (place.sees(name)) return callOfVariable(found);
  if (builtInModuleWith(name)) return construction(found, `${name} is a class, which needs a constructor.`);

  const hasMethod = (signatures: string[] = []): boolean => signatures.some((text) => text.startsWith(`${name}(`));
  const isOwn = hasMethod((place.isInStaticMethod ? ownClass?.statics : ownClass?.instances)?.signatures);
  if (methodBrace && /^[a-z]/.test(name)) return draft.defines(name) || isOwn ? undefined : foreignFunction(found);
  if (methodBrace && (isOwn || draft.defines(name))) {
    return {
      kind: "draft",
      code: "this.$1($2)",
      says: "A capitalised name is a variable, so a method with one needs its receiver.",
    };
  }
  const holder = draft.knowledge.classes.find(
    ({ declared, statics }) => declared && hasMethod([...statics.own.keys()]),
  );
  if (holder)
    return {
      kind: "draft",
      code: `${holder.name}.$1($2)`,
      says: `'${name}' is a method of ${holder.name}, and needs its receiver.`,
    };
  if (isJsGlobal(name, draft.usesJavaScript))
    return { kind: "draft", code: /^[A-Z]/.test(name) ? "$1.new($2)" : CALL, says: jsGlobalNote(name) };
  const nearest = nearSpellings(name, draft.module.symbols?.moduleVariables.keys() ?? []).filter(
    (other) => other !== name,
  );
  const guess = nearest[0]
    ? didYouMean([nearest[0]])
    : "A function is made with Fn.new { … } and called with '.call', and a method needs a receiver.";
  return foreignFunction(found) ?? { kind: "example", code: "", says: `Nothing here is named '${name}'. ${guess}` };
}

function qualified(found: Found): Mend | undefined {
  const [, path = []] = found.words;
  const owner = path[0]?.text ?? "";
  const isOwnPrint = /^System\.(print|write)$/.test(found.texts[1] ?? "") && itemsOf(found.words[2] ?? []).length < 2;
  return path.length === 1 || isOwnPrint || (owner !== "System" && found.place.sees(owner))
    ? undefined
    : foreignFunction(found);
}

/** Only the start of `Math.PI.floor` is the constant, and `Math.floor` by itself is no value. */
function constant(found: Found): Mend | undefined {
  const [all = ""] = found.texts;
  const isConstant = translateFunction(all, [])?.isComplete && !isAmong(found.words[0]?.at(-1)?.next, "(");
  return isConstant
    ? qualified({ ...found, texts: [all, all], words: [found.words[0] ?? [], found.words[0] ?? []] })
    : undefined;
}

function withoutParentheses(found: Found): Mend | undefined {
  const [, name = ""] = found.texts;
  if (/^(\(|$)/.test(found.texts[2] ?? "") || found.words[2]?.[0]?.type === "=" || found.place.sees(name))
    return undefined;
  return /^(assert|System\.(print|write))$/.test(name)
    ? { kind: "fix", code: "$1($2)" }
    : /^(print|puts|echo|println)$/.test(name)
      ? foreignFunction(found)
      : undefined;
}

function foreignWord(found: Found): Mend | undefined {
  const [word = ""] = found.texts;
  const code = wrenWordFor(word) ?? "";
  return isFree(word)(found) ? { kind: "fix", code, says: `Wren's word for '${word}' is '${code}'.` } : undefined;
}

const isOwnField = (found: Found): boolean =>
  !found.place.draft.defines(found.texts[2] ?? "") &&
  !found.place.sees("self") &&
  !!found.place.methodBrace &&
  !found.place.isInStaticMethod &&
  (found.texts[1] === "self" || !!found.place.ownClass?.instances.lacks(found.texts[2] ?? "")) &&
  !isAmong(found.words[0]?.at(-1)?.next, "( {");

/** The line fails for another reason, and its mended form should not fail on one of these. */
const isCoreMethod = ({ texts: [, name = ""], place: { draft } }: Found): boolean =>
  !draft.defines(name) && !draft.words.some(({ type }) => type === "import");

export const CALLS: Habit[] = [
  ["A list of a given size comes from List.filled.", draft("new <name> [ <item> ]", "List.filled($2, 0)")],
  [
    NO_NEW,
    ["new <type> ( <any> )", (found) => construction(withoutTypeArguments(found), NO_NEW)],
    example("new <Capital>", "$1.new()"),
  ],
  [
    "A field's name starts with an underscore, and a static field's with two.",
    fix("@ @ <name>", "__$1"),
    fix("@ <name>", "_$1", ({ place }) => place.methodBrace),
    fix("this . # <name>", "_$1"),
  ],
  ["A constructor calls that of its superclass with just 'super'.", fix("super <group> . __init__", "super")],
  [
    "A field needs only an underscore before its name, and no '$1'.",
    fix("this|self . <field>", "$2"),
    draft("this|self . <lowercase>", "_$2", isOwnField),
  ],
  [
    "Fields are private, even from other objects of their class. Give the class a getter or a setter, and send that.",
    example(". <field>"),
  ],
  ["'$1' is a field. To call a function in it, use '.call'.", fix("<field> ( <any> )", CALL)],
  [
    "A function that a call gives is called with '.call' too.",
    fix(") <joined> (", ").call(", ({ first }) => !isAmong(first.parent?.previous, "if while for")),
  ],
  [
    "Arguments are in parentheses.",
    ["<name> ( <any> )", bareCall],
    ["<path> ( <any> )", qualified],
    ["<name> . <name>", constant],
    ["<start> <path> <spaced> <any> <end>", withoutParentheses],
    ["None|nil|undefined|NULL|nullptr|True|False|self", foreignWord],
  ],
  [
    "Wren's name for '$1' is 'count'.",
    fix("<dot> length|size ( )", "count", isCoreMethod),
    fix("<dot> length|size", "count", isCoreMethod),
  ],
  ["Wren's name for '$1' is 'add'.", draft("<dot> push|append", "add", isCoreMethod)],
  ["Wren's name for '$1' is 'each'.", fix("<dot> forEach|foreach", "each", isCoreMethod)],
  [
    "Wren's name for '$1' is 'where', which gives a lazy sequence.",
    draft("<dot> filter|select", "where", isCoreMethod),
  ],
  ["Wren's name for '$1' is 'contains'.", fix("<dot> includes|include", "contains", isCoreMethod)],
];
