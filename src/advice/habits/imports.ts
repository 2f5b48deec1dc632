import { classesOfBuiltIn } from "../facts/library.js";
import { existingPath, foreignModuleNote } from "../imports.js";
import type { Place } from "../source/place.js";
import { itemsOf } from "../wording.js";
import { type Habit, instead, type Mend } from "./habit.js";

const FORM = "An import names its module in quotes, and then what it takes after 'for'.";
const MAX_NAMES = 4;

/** Without names, it takes what the module is found to have. */
function importOf(written: string, names: string, { draft }: Place, rule = FORM): Mend {
  const { program, module } = draft;
  const given = written.replaceAll('"', "");
  const path = existingPath(given, module.source.module, program);
  const note =
    path === undefined ? foreignModuleNote(given.replace(/^(java|node)[.:]/, "").split(".")[0] ?? "") : undefined;
  if (note !== undefined) return { says: `${note}\n${rule}`, shows: "" };
  const name = program.resolve(path ?? given, module.source.module);
  const offered = [...(program.find(name)?.symbols?.moduleVariables.keys() ?? classesOfBuiltIn(name))];
  const asked = itemsOf(names.replace(/[{}()*]/g, ""));
  const isOffered = (item: string): boolean => offered.includes(item.split(" ")[0] ?? "");
  const taken =
    asked.length > 0 && (offered.length === 0 || asked.every(isOffered)) ? asked : offered.slice(0, MAX_NAMES);
  const write = `import "${path ?? (given.includes("/") ? given : `./${given}`)}" for ${taken.join(", ") || "Name"}`;
  return { says: rule, write, isPartial: path === undefined || taken !== asked };
}

const EACH_NAME = "An import lists each name that it takes, after 'for'.";

export const importHabits = (): Habit[] => [
  [
    /^from\s+(\S+)\s+import\s+([^;]+);?$/,
    ([, path = "", names = ""], place) => importOf(path.replace(/^\.(?=\w)/, ""), names, place),
  ],
  [
    /^import\b (\* as \w+|[^"]+?)\s+from (<string>);?$/,
    ([, names = "", path = ""], place) => importOf(path, names.replace(/^\*.*/, ""), place),
  ],
  [
    /^(?:(?:const|let|var|local)\s+([^=]+?) = )?(?:require|require_relative|dofile|load|include) \(?(<string>)\)?;?$/,
    ([, names = "", path = ""], place) =>
      importOf(path, names, place, `Wren's word for this is 'import'. ${EACH_NAME}`),
  ],
  [
    /^(?:import|using|use)\s+([\w./]+)(?:\.?\*)?(?:\s+as\s+\w+|\s+for\s+(.+))?;?$/,
    ([, path = "", names = ""], place) => importOf(path, names, place),
  ],
  [
    /^import (<string>) (?:for \*|as\s+\w+|for \{(.*)\}|\{(.*)\}|(?!for\b)(\w[\w\s,]*));?$/,
    ([, path = "", ...names], place) => importOf(path, names.join(""), place, EACH_NAME),
  ],
  [
    /^import (<string>) for (\([\w\s,]+\)|\w+(?:\s+(?!as\b)\w+)+)$/,
    ([, path = "", names = ""], place) =>
      importOf(path, names.replace(/[\s,]+/g, ","), place, "The names after 'for' are separated by commas alone."),
  ],
  [/^import \((<string>)\)/, ([, path = ""], place) => importOf(path, "", place)],
  [/^package\s+[\w.]+;?$/, instead("Wren has no packages to declare: each file is a module. Remove the line.")],
  [
    /^export\s+(?:default\s+)?(?=class|var|let|const|function)/,
    "Wren has no 'export': any top-level class or variable can be imported.",
    "",
  ],
  [
    /^(?:module\.exports\b|export (?:\{|default\b))/,
    instead("Wren has no exports: any top-level class or variable can be imported. Remove the line."),
  ],
];
