// What is expected of the library's classes, and is not there.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import { isOperator } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { isSend } from "../facts/sites.js";
import { translateFunction } from "../vocabulary/functions.js";
import { METHODS } from "../vocabulary/methods.js";
import { namesIn, type Phrase, translate } from "../vocabulary/phrase.js";
import { asOperand, fill, interpolated, withArticle, withNote } from "../wording.js";
import { abridged, type FailedSend, parseSignature } from "./failed-send.js";

/** For a receiver that is not known, in order of likelihood. */
const USUAL_CLASSES = ["Sequence", "List", "String", "Map", "Object", "Num"];

function phrasesFor({ receiver }: FailedSend): Phrase[] {
  const names = receiver?.lineage.flatMap(({ owner }) => (owner.declared ? [] : [owner.name])) ?? USUAL_CLASSES;
  return names.flatMap((name) => METHODS[name] ?? []);
}

function translated(send: FailedSend, name: string): Advice | undefined {
  const { signature, target, values, receiver } = send;
  if (signature.kind !== "getter" && signature.kind !== "method") return undefined;
  const found = translate(phrasesFor(send), name, target, values);
  if (found === undefined) return undefined;
  const { code, note, isComplete } = found;
  if (code === undefined) return { says: note ?? "" };
  const word = /^\.(\w+)/.exec(code.slice(asOperand(target).length))?.[1] ?? "";
  const spellings = [
    send.spelt(target, { ...signature, name: word }),
    `${asOperand(target)}.${word}${values.length > 0 ? "!" : ""}`,
  ];
  const renamed = spellings.some((spelling) => code === spelling || code === `${spelling}()`) ? word : undefined;
  const lack = `${receiver ? `${withArticle(receiver.name).replace("a", "A")} has` : "Wren has"} no '${name}'.`;
  const says = send.hasName ? "" : renamed ? `Wren's name for '${name}' is '${renamed}'.` : lack;
  return send.mend(withNote(says, note), code, isComplete && receiver !== undefined);
}

export function foreignMethod(send: FailedSend): Advice | undefined {
  const { receiver, name, values } = send;
  if (send.isBare && name !== "length" && name !== "size") return undefined;
  if (receiver?.isStatic && receiver.owner.declared === undefined) {
    const path = send.site?.module.source.bytes.slice(send.site.node.end, send.site.node.end + 200) ?? "";
    const [, member = "", list] = (name === "out" || name === "err" ? /^(\.\w+)\((.*)\)/.exec(path) : null) ?? [];
    const full = `${receiver.owner.name}.${name}${member}`;
    const isOverloaded = send.hasName;
    if (isOverloaded && values.length === 0) return undefined;
    const { code, note, isComplete } = translateFunction(full, list ? [list] : values) ?? {};
    if (code !== undefined)
      return send.mend(
        withNote(`Wren has no '${full}'${isOverloaded ? " with these arguments" : ""}.`, note),
        code,
        isComplete && !member,
      );
  }
  const isExact = phrasesFor(send).some(
    ([names, code]) =>
      names.split(" ").includes(name) &&
      code.includes(`$${send.values.length}`) &&
      !code.includes(`$${send.values.length + 1}`),
  );
  return send.hasName && !isExact ? undefined : (formatMethod(send) ?? translated(send, name));
}

/** `lenght` is nothing like `count`, but is like `length`. */
export function misspeltForeignMethod(send: FailedSend): Advice | undefined {
  const [meant] = send.name.length > 4 ? nearSpellings(send.name, namesIn(phrasesFor(send)), 1) : [];
  return meant === undefined ? undefined : translated(send, meant);
}

function lazySequence(send: FailedSend): Advice | undefined {
  const { coreClass = "", signature, facts, target, name, values } = send;
  if (!/.Sequence$|^Range$/.test(coreClass)) return undefined;
  const list = `${asOperand(target)}.toList`;
  const code = facts.core("List").instances.find(signature.text)
    ? isOperator(signature)
      ? `${list} ${name} ${values[0]}`
      : send.spelt(list)
    : translate(METHODS.List ?? [], name, list, values)?.code;
  if (code === undefined) return undefined;
  if (coreClass === "Range" && isOperator(signature)) return undefined;
  const maker = {
    Map: "'map' gives",
    Where: "'where' gives",
    Skip: "'skip' gives",
    Take: "'take' gives",
    MapKey: "'keys' gives",
    MapValue: "'values' gives",
  }[coreClass.slice(0, -"Sequence".length)];
  return send.mend(
    `${maker ?? `${withArticle(coreClass).replace("a", "A")} is`} a lazy sequence, not a list. '.toList' makes a list of it.`,
    code,
    false,
  );
}

/** The classes, the signatures, what to say and what to write. */
const MISUSES: [classes: string, signatures: string, says: string, write?: string][] = [
  [
    "String",
    "[_]=(_)",
    "A string never changes. Make a new one, or change a list from '.toList' and then '.join()' it.",
  ],
  [
    "String",
    "<(_) >(_) <=(_) >=(_)",
    "Strings have no order in Wren. Compare their '.codePoints', or convert a number's text with Num.fromString.",
  ],
  [
    "String",
    "-(_)",
    "A string is never converted to a number by itself. A character's code is its '.codePoints[0]'.",
    "Num.fromString($0) - $1",
  ],
  ["String", "/(_) -", "A string is never converted to a number by itself. Convert it with Num.fromString."],
  ["String", "%(_)", "Wren has no format operator: put each value in the string, inside %( )."],
  [
    "String",
    "..(_) ...(_)",
    "'..' makes a range of numbers. Strings are joined with '+', or by interpolation.",
    "$0 + $1",
  ],
  ["String", "<<(_)", "A string never changes. Join with '+', and keep the result.", "$0 + $1"],
  [
    "String",
    "sort() sort(_) add(_) insert(_,_) removeAt(_) remove(_)",
    "A string never changes. '.toList' gives a list of its characters, and '.join()' a string again.",
  ],
  [
    "String List",
    "[_,_]",
    "A slice takes a range: '..' includes its end, and '...' does not. Nested lists take one subscript each.",
    "$0[$1...$2]",
  ],
  ["List", "[_,_]=(_)", "Nested lists take one subscript each.", "$0[$1][$2] = $3"],
  ["List", "<<(_)", "A list grows with 'add'.", "$0.add($1)"],
  ["List", "-(_)", "Lists cannot be subtracted.", "$0.where {|item| !$1.contains(item) }.toList"],
  [
    "Map",
    "+(_) |(_)",
    "Maps cannot be added. Copy the entries in a loop.",
    "for (entry in $1) $0[entry.key] = entry.value",
  ],

  [
    "Bool",
    "<(_) >(_) <=(_) >=(_)",
    "Comparisons do not chain: the first gives a Bool. Join two with '&&', as in a < b && b < c.",
  ],
  ["Bool", "&(_)", "'&' is for the bits of numbers. The logical operator is '&&'.", "$0 && $1"],
  ["Bool", "|(_)", "'|' is for the bits of numbers. The logical operator is '||'.", "$0 || $1"],
  ["Bool", "^(_)", "'^' is for the bits of numbers. Two Bools are compared with '!='.", "$0 != $1"],
  ["Bool", "+(_) -(_) *(_)", "A Bool is not a number.", "($0 ? 1 : 0)"],
  ["List Map String", "call(_)", "Only a function has 'call'. An element is read with square brackets.", "$0[$1]"],
];

function misuse(send: FailedSend): Advice | undefined {
  const { coreClass = "", signature, target, values, site } = send;
  const [, , says, write] =
    MISUSES.find(
      ([classes, signatures]) =>
        classes.split(" ").includes(coreClass) && signatures.split(" ").includes(signature.text),
    ) ?? [];
  if (says === undefined) return undefined;
  if (site === undefined && signature.text === "<(_)")
    return {
      says: "Strings have no order in Wren, so 'sort' needs a block that compares them.",
      write: "list.sort {|a, b| a.codePoints[0] < b.codePoints[0] }",
    };
  if (site === undefined && signature.name === "call") return undefined;
  return { says, write: write && abridged(fill(write, [site ? target : "n", ...values])) };
}

function calledElement(send: FailedSend): Advice | undefined {
  const { signature, receiver } = send;
  const subscript = parseSignature(signature.text.replace(/\(.*/, ""));
  if (signature.kind !== "subscript call" || receiver?.lacks(subscript.text)) return undefined;
  const list = send.values.slice(signature.indexes.length).join(", ");
  return send.mend(
    "A function in a list or a map is called with '.call'.",
    `${send.spelt(undefined, subscript)}.call(${list})`,
  );
}

export const MAP_ENTRIES =
  "A loop over a map gives entries, each with a 'key' and a 'value'. For just the keys, loop over its '.keys'.";

function formatMethod(send: FailedSend): Advice | undefined {
  const texts =
    /^".*"$/.test(send.target) && send.name === "format" ? send.target.slice(1, -1).split(/\{[^{}]*\}/) : [];
  if (texts.length !== send.values.length + 1) return undefined;
  const parts = texts.flatMap((text, index) => [`"${text}"`, ...send.values.slice(index, index + 1)]);
  return send.mend("Wren has no format strings: put each value in the string, inside %( ).", interpolated(parts));
}

function mapAsObject(send: FailedSend): Advice | undefined {
  const { coreClass, signature, name, target, values } = send;
  if (coreClass === "MapEntry") return { says: MAP_ENTRIES, write: `${asOperand(target)}.key` };
  const isKey = signature.kind !== "method" || send.site?.module.source.bytes.includes(`"${name}"`);
  if (coreClass !== "Map" || !/^\w/.test(name) || !isKey) return undefined;
  const entry = `${asOperand(target)}["${name}"]${signature.kind === "method" ? `.call(${values.join(", ")})` : ""}`;
  return send.mend(
    "The entries of a map are reached with a subscript, not a dot.",
    signature.kind === "setter" ? `${entry} = ${values[0]}` : entry,
  );
}

function uncalled(send: FailedSend): Advice | undefined {
  const { coreClass, target, name, site, receiver, signature } = send;
  if (coreClass === "Fn" && isSend(site)) {
    return {
      says: `${abridged(target)} is a function, and its result needs '.call'.`,
      write: abridged(`${asOperand(target)}.call(${signature.kind === "subscript" ? send.values.join(", ") : ""})`),
    };
  }
  if (name !== "call" || receiver === undefined) return undefined;
  if (site === undefined)
    return {
      says: `Something expected a function, and was given ${withArticle(receiver.name)}. Pass a block, or a function from Fn.new.`,
    };
  if (receiver.isStatic && receiver.owner.constructors.length > 0)
    return send.mend("An instance is made by a constructor.", send.spelt(target, { ...signature, name: "new" }), false);
  return {
    says: `${abridged(target)} is ${withArticle(receiver.name)}, not a function. A function is made with Fn.new { … }.`,
  };
}

/** The methods that syntax sends, which a class of the program must define for itself. */
function undefinedProtocol({ receiver, signature, name }: FailedSend): Advice | undefined {
  if (receiver?.owner.declared === undefined || receiver.isStatic) return undefined;
  const { name: className } = receiver;
  if (/^iterat(e|orValue)$/.test(name))
    return {
      says: `For a 'for' loop to go over it, ${className} must define 'iterate(cursor)' and 'iteratorValue(cursor)'.`,
    };
  if (name !== "" && !isOperator(signature)) return undefined;
  const head =
    name === ""
      ? signature.text.replace("[_]", "[index]").replace("=(_)", "=(value)")
      : signature.text.replace("_", "other");
  return head.includes("_")
    ? undefined
    : {
        says: `${name ? "An operator" : "A subscript"} is a method, which ${className} can define.`,
        write: `${head} { … }`,
      };
}

export const TRAP_RULES = [misuse, calledElement, lazySequence];
export const LAST_RULES = [mapAsObject, uncalled, undefinedProtocol];
