import { capitalised, itemsOf } from "../wording.js";
import { methodHead, parameterNames } from "./functions.js";
import { type Habit, instead, type Mend } from "./habit.js";

const INHERITS = "A class names its superclass after 'is'.";
const BRACES = "The body of a class goes between '{', at the end of this line, and '}'.";

function enumeration([, name = "", list = ""]: string[]): Mend {
  const members = itemsOf(list).map((member) => member.replace(/\W.*/, ""));
  const getters = (members.length > 0 ? members : ["first", "second"]).map(
    (member, index) => `  static ${member} { ${index} }`,
  );
  return {
    says: "Wren has no enums. Use a class with static getters.",
    shows: `class ${name} {\n${getters.join("\n")}\n}`,
  };
}

export const classHabits = (): Habit[] => [
  [
    /^(?:(?:public|private|abstract|final|static|sealed|data|open)\s+)+(?=(?:class|interface|enum)\b)/,
    "A class has no modifiers.",
    "",
  ],
  [/^enum\s+(\w+) (?:\{([^}]*))?/, enumeration],
  [
    /^(?:interface|trait|protocol)\s+(\w+)/,
    ([all]) => ({
      says: `Wren has no ${all?.match(/\w+/)}s, and needs none: any class with the right methods will do. To share code, inherit with 'is'.`,
      shows: "",
    }),
  ],
  [
    /^(?:(?:typedef\s+)?(?:struct|record)\b (\w*)|type\s+(\w+)\s+struct\b)(?= [{(])/,
    ([, first, second]) => ({
      says: "Wren has no structs. Use a class, whose constructor assigns its fields.",
      shows: `class ${capitalised(first || second || "name")} {\n  construct new(x) { _x = x }\n  x { _x }\n}`,
    }),
  ],
  [
    /^(?:module|namespace)\s+[A-Z]\w* \{?$/,
    instead("Each file is a module. To group functions, use a class with static methods."),
  ],
  [/(?<=^class\s+\w+)<([\w\s,]+)>/, "A class's parameters are in square brackets.", "[$1]"],
  [/^(class\s+\w+(?:\[.*\])?)(?:\s+(?:extends|inherits)\s+| < | : (?:public\s+)?)(?=[A-Z])/, INHERITS, "$1 is "],
  [/^(class\s+\w+) \( (?:object)? \)/, "A class has no parentheses after its name.", "$1"],
  [
    /(?<=^class\s+\w+) \(([A-Z](?:, [A-Z])*)\)/,
    ([, list = ""], { draft }) =>
      draft.declares(list) ? undefined : { says: "A class's parameters are in square brackets.", write: `[${list}]` },
  ],
  [/^(class\s+\w+) \( ([A-Z]\w*) \)/, INHERITS, "$1 is $2"],
  [
    /^(class\s+\w+) \((<inside>)\)/,
    ([, head, list = ""]) => ({
      says: "The parameters go on a constructor.",
      shows: `${head} {\n  construct new(${parameterNames(list.replace(/\b(val|var) /g, "")).join(", ")}) { … }\n}`,
    }),
  ],
  [
    /(?<=^class\s.*)\s+implements\s+[\w\s,]*\w/,
    "Wren has no interfaces: any class with the right methods will do. One superclass can follow 'is'.",
    "",
  ],
  [/(?<=^class\s+\w+\s+is\s+\w+) , [\w\s,]*\w/, "A class has just one superclass.", ""],
  [/^(class\s+\w+(?:\s+is\s+\w+)?) :$/, BRACES, "$1 {"],
  [
    /^(class\s+\w+(?:\s+is\s+\w+)?)$/,
    ([, head], place) =>
      place.codeOn(place.neighbour(1)).startsWith("{") ? undefined : { says: BRACES, write: `${head} {` },
  ],
  [/^(?:attr_accessor|attr_reader)\s+:(\w+)/, ([, name]) => accessors(name)],
];

function accessors(name = ""): Mend {
  return {
    says: "Fields are private, and a getter and a setter are ordinary methods.",
    shows: `${name} { _${name} }\n${name}=(value) { _${name} = value }`,
  };
}

function fieldDeclaration([, modifiers = "", written = "", value = ""]: string[]): Mend {
  const name = written.replace(/^[_#]+/, "");
  const says = "A class's body holds only methods, and a field needs no declaration.";
  if (!/\b(static|const)\b/.test(modifiers) && !written.startsWith("__")) {
    return {
      says: `${says} Assign it in the constructor, with an underscore before its name.`,
      shows: `construct new(${value ? "" : name}) { _${name} = ${value || name} }`,
    };
  }
  return {
    says: `${says} A constant is a static getter. A value that changes is a static field, __${name}, which a static method assigns.`,
    shows: `static ${name} { ${value || "…"} }`,
  };
}

/** For a line that starts where a class expects a method. */
export const memberHabits = (): Habit[] => [
  [/^(__init__|__str__|__repr__) \((<inside>)\) [:{] (.*)$/, methodHead],
  [
    /^(?:foreign\s+)?class\s+\w/,
    instead("A class cannot be a member of another. Declare it at the top level, or inside a method."),
  ],
  [/^(\w+) = Fn\.new \{(?: \|([^|]*)\|)?/, "A class's body holds only methods. A method needs no Fn.new.", "$1($2) {"],
  [
    /^((?:static\s+)?\w+\(<inside>\)) :$/,
    "A method's body goes between '{', at the end of this line, and '}'.",
    "$1 {",
  ],
  [/(?<=^[^{]*\{<inside>\})[\s;,]+(?=\w)/, "Each method needs a line of its own.", "\n"],
  [
    /^@\w+$/,
    instead(
      "Wren has no annotations or decorators. A method overrides by having the same signature, and 'static' makes it the class's.",
    ),
  ],
  [/^attr_(?:accessor|reader|writer)\s+:(\w+)/, ([, name]) => accessors(name)],
  [/^(?:public|private|protected) :$/, instead("Every method is public, and every field is private.")],
  [
    /^(?!.*= (?:\(.*\)|\w+) \{)((?:(?:public|private|protected|static|final|readonly|var|let|const|val)\s+)+(?:<type>\s+)?|<type>\s+)(#?<name>)(?: : [\w[\]<>]+)?(?: = (<item>))? ;?$/,
    fieldDeclaration,
  ],
  [
    /^()(#?<name>)(?: : [\w[\]<>]+(?: = (<item>))?| = (?=[^(]|\(.*\)$)([^{]*?|\{\})| (?=;)|(?<=^_\w+)) ;?$/,
    ([, , name = "", first, second]) => fieldDeclaration(["", "", name, first || second || ""]),
  ],
  [
    /^(?:(public|private|protected|override|virtual|abstract|final|async|pub)\s+)+/,
    "A method has no '$1': all are public, and any can be overridden. By custom, a private one's name ends in '_'.",
    "",
  ],
  [
    /(?<=^(?:static\s+)?)(?:def|function|func|fun|fn|method)\s+([\w.]+)(?: \((<inside>)\))?(?:[^{]*\{| (?:->[^:]*)?:)? (.*)$/,
    methodHead,
  ],
  [/(?<=^(?:static\s+)?)get\s+(\w+)(?: \(\))?/, "A getter is a method with no parentheses.", "$1"],
  [/(?<=^(?:static\s+)?)set\s+(\w+) \(/, "A setter's name ends in '='.", "$1=("],
  [/^(?:<type>\s+)?operator ([^\s(]+)/, "An operator is a method whose name is its symbol.", "$1"],
  [/^construct (?=[({])/, "A constructor has a name, which is 'new' by custom.", "construct new"],
  [
    /^(?:constructor\s+new|new\s+construct|static\s+construct\s+new)\b/,
    "A constructor starts with just 'construct'.",
    "construct new",
  ],
  [/^(construct\s+\w+) (?=\{)/, "A constructor needs parentheses, even with no parameters.", "$1() "],
  [
    /(?<=^(?:static\s+)?)<type>[\s*]+(?=<name> \()/,
    "A method has no type before its name. A hint for its result goes after '->'.",
    "",
  ],
  [
    /^([A-Z]\w*)(?= \()/,
    ([, name], { ownClass, classBrace, draft }) =>
      (ownClass?.name ?? draft.masks[classBrace?.line ?? 0]?.match(/class\s+(\w+)/)?.[1]) === name
        ? { says: "A constructor starts with 'construct', and has a name.", write: "construct new" }
        : undefined,
  ],
  [
    /^_+([A-Za-z]\w*?)_*(?= [({])/,
    "A name that starts with an underscore is a field. By custom, a private method's name ends in one.",
    "$1_",
  ],
  [/(?<=^(?:static\s+)?\w+)\?(?= [({])/, "A method's name cannot end in '?'.", ""],
  [
    /^([^{]*?[\w)]) => (?![A-Z]\w* \{)(<item>);?$/,
    "A method's body is in braces. On one line, it is the result.",
    "$1 { $2 }",
  ],
  [
    /^(?!foreign\b)((?:static\s+)?\w+\([\w\s,]*\)) ;?$/,
    ([, head], place) =>
      place.codeOn(place.neighbour(1)).startsWith("{")
        ? undefined
        : {
            says: "A class's body holds only methods, and each has a body. For a subclass to fill in, leave it empty.",
            write: `${head} {}`,
          },
  ],
  [/(?<=\}) [,;]$/, "Methods are separated by line ends alone.", ""],
  [
    /^(?:[A-Z]\w*\.\w+|if \(|for \(|while \()/,
    instead("A class's body holds only methods. Put this in one, or after the class."),
  ],
];
