import { classesOfBuiltIn } from "../../knowledge/library.js";
import { existingPath } from "../imports.js";
import { foreignModuleNote } from "../vocabulary/words.js";
import { example, type Form, fix, type Habits } from "./habit.js";

const FORM = "An import names its module in quotes, and then each name that it takes after 'for'.";
const MAX_NAMES = 4;

/** The numbers say which captures have the module and the names. Without names, it takes what the module has. */
const importing = (pattern: string, pathAt: number, namesAt?: number): Form => [
  `<line> ${pattern}`,
  ({ texts, words, place: { draft } }) => {
    const { program, source } = draft;
    const given = (texts[pathAt] ?? "").replace(/["']/g, "").replace(/^\.(?=\w)/, "");
    const path = existingPath(given, source.module, program);
    const note = path ? undefined : foreignModuleNote(given.replace(/^(java|node)[.:]/, "").split(".")[0] ?? "");
    if (note !== undefined) return { kind: "example", code: "", says: `${note}\n${FORM}` };
    const name = program.resolve(path ?? given, source.module);
    const offered = [...(program.find(name)?.symbols?.moduleVariables.keys() ?? classesOfBuiltIn(name))];
    const asked = (words[namesAt ?? -1] ?? [])
      .filter(({ type }) => type === "name" || type === "as")
      .map(({ text }) => text);
    const isSure = asked.length > 0 && asked.every((each) => offered.includes(each));
    const taken = isSure || (offered.length === 0 && !asked.includes("as")) ? asked : offered.slice(0, MAX_NAMES);
    const code = `import "${path ?? (given.includes("/") ? given : `./${given}`)}" for ${taken.join(", ") || "Name"}`;
    return { kind: isSure ? "fix" : "example", code };
  },
];

export const IMPORTS: Habits = {
  [FORM]: [
    importing("from <any> import <any> <eol>", 1, 2),
    importing("import <any> from <string>", 2, 1),
    importing("const|let|var|local <any> = require|dofile ( <string> )", 4, 2),
    importing("require|require_relative|dofile <string>", 2),
    importing("require|import ( <string> )", 2),
    importing("import|using|use <path> for <any> <eol>", 2, 3),
    importing("import|using|use <path>", 2),
    importing("import <string> as", 1),
    importing("import <string> for *", 1),
    importing("import <string> for { <any> }", 1, 2),
    importing("import <string> for <group>", 1, 2),
    importing("import <string> <name>", 1, 2),
  ],
  "The names after 'for' are separated by commas.": [fix("for <Capital> <Capital>", "for $1, $2")],
  "Wren has no exports: any top-level class or variable can be imported.": [
    fix("<line> export default? class", "class"),
    example("<line> module . exports"),
    example("<line> export default|{"),
  ],
};
