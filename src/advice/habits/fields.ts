import type { Habit, Mend } from "./habit.js";

function othersField([, owner, marks = "", name = "", assigns]: string[]): Mend {
  const field = marks + name;
  const prefix = marks === "__" ? "static " : "";
  const method = assigns
    ? `a setter, ${prefix}${name}=(value) { ${field} = value }`
    : `a getter, ${prefix}${name} { ${field} }`;
  const says = `Fields are private, even from other objects of their class. Give the class ${method}, and send that.`;
  return { says, write: `${owner}.${name}${assigns}`, isPartial: true };
}

export const fieldHabits = (): Habit[] => [
  [/(?<=\bthis\.)#(?=\w)/, "A field's name starts with an underscore, and is always private.", "_"],
  [/\bsuper\(.*?\)\.__init__(?=\()/, "A constructor calls that of its superclass with just 'super'.", "super"],
  [/\b(?:this|self)\.(?=_)/, "A field is written by itself, with no 'this'.", ""],
  [/(<operand>)\.(__?)([A-Za-z]\w*)( =(?!=))?/, othersField],
  [
    /@(@?)(<name>)/,
    ([, isStatic, name]) => ({
      says: "A field's name starts with an underscore, and a static field's with two.",
      write: `${isStatic ? "__" : "_"}${name}`,
    }),
  ],
];
