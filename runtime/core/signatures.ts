/** The word for each operator in a mangled name. */
export const INFIX_WORDS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "%": "mod",
  "<": "lt",
  ">": "gt",
  "<=": "le",
  ">=": "ge",
  "==": "eq",
  "!=": "ne",
  "&": "and",
  "|": "or",
  "^": "xor",
  "<<": "shl",
  ">>": "shr",
  "..": "through",
  "...": "until",
  is: "is",
};
export const PREFIX_WORDS: Readonly<Record<string, string>> = { "-": "neg", "!": "not", "~": "invert" };

function operatorFor(word: string, words: Readonly<Record<string, string>>): string | undefined {
  return Object.keys(words).find((operator) => words[operator] === word);
}

/** Spells `_2` as `_,_`, and `$$to` as `_,to:`. */
function spellList(suffix: string): string {
  const labels = suffix.startsWith("_") ? new Array(Number(suffix.slice(1))).fill("") : suffix.split("$").slice(1);
  return labels.map((label) => (label === "" ? "_" : `${label}:`)).join(",");
}

function splitCall(mangled: string): [name: string, parameters: string] | undefined {
  const [, name, suffix] = /^([A-Za-z]\w*|)(_\d+|\$.*)$/.exec(mangled) ?? [];
  return name === undefined || suffix === undefined ? undefined : [name, `(${spellList(suffix)})`];
}

function spellSubscript(suffix: string): string {
  const [, indexes = suffix, role, values = ""] = /^(_\d+(?=_)|\$.*\$0)_(set|call)(.*)$/.exec(suffix) ?? [];
  const subscript = `[${spellList(indexes.replace(/\$0$/, ""))}]`;
  return role === undefined ? subscript : `${subscript}${role === "set" ? "=" : ""}(${spellList(values)})`;
}

/** The Wren signature behind a mangled name, or undefined if the name is not that of a Wren method. */
export function signatureOf(mangled: string): string | undefined {
  if (!mangled.startsWith("$")) return splitCall(mangled)?.join("");
  if (mangled.startsWith("$index")) return spellSubscript(mangled.slice("$index".length));

  const [, kind = "", rest = ""] = /^\$([a-z]+)_?(.*)$/.exec(mangled) ?? [];
  if (kind === "get") return rest;
  if (kind === "set") return splitCall(rest)?.join("=");
  if (kind === "init") return `init ${splitCall(rest)?.join("")}`;
  if (kind === "op") {
    const [word, parameters] = splitCall(rest) ?? [rest, ""];
    return (operatorFor(word, INFIX_WORDS) ?? operatorFor(word, PREFIX_WORDS) ?? "") + parameters;
  }
  const infix = operatorFor(kind, INFIX_WORDS);
  return infix === undefined ? operatorFor(kind, PREFIX_WORDS) : `${infix}(_)`;
}

/** Each parameter in a signature is an underscore or a label, before a comma or a closing bracket. */
export function countParameters(mangled: string): number {
  return signatureOf(mangled)?.match(/[_:][,)\]]/g)?.length ?? 0;
}
