import type { Place } from "../source/place.js";
import { capitalised, itemsOf } from "../wording.js";
import { type Habit, type Mend, when } from "./habit.js";

const C_TYPES = /^(int|long|short|float|double|char|bool|boolean|byte|string|void|float64|const|final|[A-Z])/;

/** The names in another language's list of parameters, with their defaults. */
export function parameterNames(list: string): string[] {
  return itemsOf(list.replace(/<[^<>]*>/g, "")).flatMap((item) => {
    const [declared = "", value] = item.split(/\s*=\s*/);
    const words = declared.replace(/\s*:.*/, "").match(/[A-Za-z_]\w*/g) ?? [];
    const name = C_TYPES.test(words[0] ?? "") ? words.at(-1) : words[0];
    return name === undefined || name === "void" ? [] : [value === undefined ? name : `${name} = ${value}`];
  });
}

function opening(list: string): string {
  const names = parameterNames(list);
  return names.length === 0 ? "{" : `{|${names.join(", ")}|`;
}

function namedFunction([, name = "", list = "", body = ""]: string[], place: Place): Mend {
  const rest = body.replace(/^return\s+|\s+end$/g, "").trim();
  if (name === "main")
    return {
      says: "Wren needs no main function: a file runs from its top. A function is made with Fn.new { … }.",
      shows: "",
    };
  const outer = place.draft.masks.findLast((mask, line) => line < place.line && /^\S/.test(mask)) ?? "";
  const isInClass = /^\s/.test(place.text) && /^class\b[^{]*$/.test(outer);
  const { says: rule, write: shows } = methodHead(["", name, list, body]);
  if (isInClass) return { says: rule, shows };
  const call = `${name}.call(${parameterNames(list)
    .map((each) => each.split(" ")[0])
    .join(", ")})`;
  const isRecursive = place.draft.masks
    .slice(place.line + 1)
    .some((mask) => new RegExp(`^\\s+.*\\b${name}\\(`).test(mask));
  const note = isRecursive
    ? ` To call itself, or be seen from a method, it needs a capitalised name: ${capitalised(name)}.`
    : "";
  const says = `A function is a value, made with Fn.new and kept in a variable. It is called as ${call}.${note}`;
  return {
    says,
    write: `var ${name} = Fn.new ${opening(list)}${rest && ` ${rest}`}${rest && !rest.endsWith("}") ? " }" : ""}`,
  };
}

/** The head of a method, from `def` or the like. */
export function methodHead([, name = "", list = "", rest = ""]: string[]): Mend {
  const names = parameterNames(list).filter((each, index) => index > 0 || each !== "self");
  const body = rest.replace(/\s+end$/, " }");
  const tail = `(${names.join(", ")}) {${body && ` ${body}`}`;
  if (/^(__init__|initialize|constructor|init)$/.test(name)) {
    return {
      says: "A constructor starts with 'construct', and has a name. It takes no 'self', and its fields start with an underscore.",
      write: `construct new${tail}`,
    };
  }
  if (/^(__str__|__repr__|to_s)$/.test(name))
    return { says: "An object's text comes from its getter 'toString'.", write: `toString {${body && ` ${body}`}` };
  const says = `A method has no keyword before its name${list.startsWith("self") ? ", takes no 'self'," : ","} and has its body in braces.`;
  return { says, write: name.replace(/^self\./, "static ") + tail };
}

const BLOCK =
  "A function is a block, with its parameters between bars. It follows a method's name or parentheses, or Fn.new.";

/** A function that is the last argument of a send becomes its block. */
function asBlock(send: string, earlier: string, closer: string, block: string): Mend {
  if (send === "" || (closer === "" && block.endsWith("}"))) {
    return { says: BLOCK, write: `${send && `${send}(${earlier}`}Fn.new ${block}${closer}` };
  }
  const values = earlier.replace(/,\s*$/, "");
  const says = closer === "" ? `${BLOCK} It ends with just '}'.` : BLOCK;
  return { says, write: `${send}${values && `(${values})`} ${block}`, isPartial: closer === "" };
}

/** Other languages' comparers give a number, which Wren would always take for true. */
function comparer(head: string, body: string, closer: string): Mend {
  const [, left, right] = /^([\w.[\]]+) *- *([\w.[\]]+)$/.exec(body) ?? [];
  const mend = asBlock(".sort", "", closer, body === "{" ? head : `${head} ${left ? `${left} < ${right}` : body} }`);
  const says = `${mend.says}\nThe block of 'sort' gives a Bool, not a number: whether its first value comes before its second.`;
  return { ...mend, says, isPartial: mend.isPartial || !left };
}

function lambda([, send = "", earlier = "", list = "", body = "", closer = ""]: string[], { draft }: Place): Mend {
  const inner = body.replace(/^\{\s*(?:return\s+)?(.*?);?\s*\}$/, "$1");
  const head = opening(list.replace(/^\((.*)\)$/, "$1"));
  if (send === ".sort" && earlier === "" && !draft.defines("sort")) return comparer(head, inner, closer);
  return asBlock(send, earlier, closer, `${head}${inner === "{" ? "" : ` ${inner} }`}`);
}

export const functionHabits = (): Habit[] => [
  [
    /^(?:static|construct)\s+\w+/,
    (_, { classBrace }) => ({
      says: classBrace
        ? "A method cannot be inside another. The one before it may lack its '}'."
        : "A method belongs in the body of a class. Outside one, a function is made with Fn.new { … }.",
      shows: "",
    }),
  ],
  [
    /^(?:(?:export|local|pub|async)\s+)*(?:function\*?|func|fun|fn|def|sub|proc)\s+([\w.]+)(?: \((<inside>)\))?(?:[^{]*\{| (?:->[^:]*)?:| =)? (.*)$/,
    namedFunction,
  ],
  [/^(?:(?:public|private|static)\s+)*<type>[\s*]+(<name>) \((<inside>)\) \{ (.*)$/, namedFunction],
  [
    /^(<name>) \(([\w, ]*)\) \{ (.*)$/,
    (groups, place) =>
      place.methodBrace || place.draft.declares(groups[1] ?? "") ? undefined : namedFunction(groups, place),
  ],
  [
    /(?:(\.\w+)\(((?:<item>, )*?))?(?<=[=(,:] |return )(?:function|func|fun|fn) \((<inside>)\) \w* (\{<inside>\}|\{$)( \))?/,
    lambda,
  ],
  [/(?:(\.\w+)\(((?:<item>, )*?))?\bfunction \((<inside>)\) return (.+?)\s+end( \))?/, lambda],
  [/(?:(\.\w+)\(((?:<item>, )*?))?(?<=[=(,:] |return )(\([\w\s,:=]*\)|<name>) => (\{$|<item>)( \))?/, lambda],
  [
    /(?:(\.\w+)\(((?:<item>, )*?))?(?<=[=(,] |return )(\([\w\s,]*\)|<name>) ->(?! [A-Z]\w* [,){]|\w) (\{$|<item>)( \))?/,
    lambda,
  ],
  [/(?:(\.\w+)\(((?:<item>, )*?))?\blambda\b ([\w\s,]*): (<item>)( \))?/, lambda],
  [/(?:(\.\w+)\(((?:<item>, )*?))?(?<=[=(,] )\|([\w\s,]+)\| (\{$|<item>)( \))?/, lambda],
  [
    /\.reduce\(Fn\.new (\{<inside>\}) , (<item>) \)/,
    when(
      ({ draft }) => !draft.defines("reduce"),
      "'reduce' takes the value to start from first, and the function last.",
      ".reduce($2) $1",
    ),
  ],
  [/-> \(([\w\s,]*)\) \{/, ([, list = ""]) => ({ says: BLOCK, write: `Fn.new ${opening(list)}` })],
  [
    /(?<![\w.])(?:lambda|proc|Proc\.new|Fn|Function) (?=\{)/,
    when(({ before }) => !/\bis\s+Fn$|\bclass\b/.test(before), "A function is made with Fn.new.", "Fn.new "),
  ],
  [/(?<![\w.])Fiber (?=\{)/, "A fiber is made with Fiber.new.", "Fiber.new "],
  [/(?<=\S\s+)do(?: (\|[^|]*\|))?$/, "A block is in braces, and ends with '}'.", "{$1"],
  [
    /(\.\w+)\(((?:<item>, )*?)(\{ \|<inside>\}|\{ \|[^|]*\|$)( \))?/,
    ([, send = "", earlier = "", block = "", closer = ""]) => ({
      ...asBlock(send, earlier, closer, block),
      says: "A block goes after the parentheses, not in them. Anywhere else it needs Fn.new.",
    }),
  ],
  [/\b(Fn|Fiber)\.new\((\{<inside>\})\)/, "A block goes after the parentheses, not in them.", "$1.new $2"],
  [/(?<=(?:[=(,:[]|\breturn) )\{(?= \|)/, "By itself, '{' starts a map. A function is made with Fn.new.", "Fn.new {"],
  [
    /(?<=\bvar \w+ = )\{(?= <operand> \})/,
    when(
      ({ error }) => error.message.includes("map key"),
      "By itself, '{' starts a map. A function is made with Fn.new.",
      "Fn.new {",
    ),
  ],
  [/(?<=\bFn\.new )\{ \((<name>(?:, <name>)+)\)(?! [|=-])/, "A block's parameters are between bars.", "{|$1|"],
  [/\{ \(?(<name>(?:, <name>)*)\)? (?:->|=>|\bin\b)(?=\s|$)/, "A block's parameters are between bars.", "{|$1|"],
  [/\bFn\.new \(([\w\s,]+)\) \{/, "A block's parameters are between bars.", "Fn.new {|$1|"],
];

const ONE_LINE = "A block on one line holds a single expression";

export const oneLineHabits = (): Habit[] => [
  [
    /(\b(?:if|while|for) \(<inside>\)|\belse) \{ ((?:return|break|continue)\b<inside>)\}/,
    ([, head, statement = ""]) => ({
      says: `${ONE_LINE}, and '${statement.match(/\w+/)}' is a statement. Drop the braces, or start a new line after '{'.`,
      write: `${head} ${statement.trim()}`,
    }),
  ],
  [
    /(\{(?: \|[^|]*\|(?: -> \S+)?)? )return\s+(?=[^\s}]<inside>\})/,
    `${ONE_LINE}, which is its value, so it has no 'return'.`,
    "$1",
  ],
  [
    /(\{(?: \|[^|]*\|)?) ((if|for|while|var|return|break|continue|import|class)\b<inside>)\}/,
    ([, open, statement = "", keyword]) => ({
      says: `${ONE_LINE}, and '${keyword}' starts a statement. Start a new line after '{'${keyword === "if" ? ", or use condition ? a : b" : ""}.`,
      write: `${open}\n  ${statement.trim()}\n}`,
    }),
  ],
  [
    /(\{(?: \|[^|]*\|)?) (\w+ = <operand>(?:(?: , |\s+)\w+ = <operand>)+) \}/,
    ([, open, list = ""]) => ({
      says: `${ONE_LINE}. For several, start a new line after '{', and give each its own.`,
      write: `${open}\n  ${list.split(/,?\s+(?=\w+\s*=)/).join("\n  ")}\n}`,
    }),
  ],
  [
    /(\{(?: \|[^|]*\|)?) ((if|for|while|var|return)\b<inside>)$/,
    ([, open, statement, keyword]) => ({
      says: `Code on the line of a '{' is a single expression, and '${keyword}' starts a statement. Start a new line after '{'.`,
      write: `${open}\n  ${statement}`,
    }),
  ],
];
