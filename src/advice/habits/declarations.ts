import { draft, example, fix, type Habits, isTypeName, type Test } from "./habit.js";

const isTyped: Test = ({ texts }) => isTypeName(texts[2]);
const isSwap: Test = ({ texts: [, a, b, c, d] }) => a === d && b === c;

export const DECLARATIONS: Habits = {
  "A variable has no modifiers. Any at the top level can be imported.": [
    fix("<line> public|private|export <spaced> var|let|const <name>", "var $3"),
    draft("<line> public|private|static <type> <name> =", "var $3 ="),
  ],
  "Wren assigns one variable at a time, and cannot unpack a list or a map.": [
    example("<line> <value> , <value> = <value> , <value> <eol>", "var old = $1\n$1 = $2\n$2 = old", isSwap),
    example("<line> var|let|const [ <name> , <name> <any> ] = <value>", "var $2 = $5[0]\nvar $3 = $5[1]"),
    example("<line> var|let|const { <name> <any> } = <value>", 'var $2 = $4["$2"]'),
    example("<line> var|let|const? <value> , <any> ="),
  ],
  "Each variable has a 'var' of its own, on its own line.": [
    example("<line> var|let|const <item> , <item>", "var $2\nvar $3"),
  ],
  "A variable is declared with 'var', and needs no type.": [
    // With whole numbers, a division there rounds.
    draft("<start> const|final|unsigned? int|long|short <name> = <any> /", "var $3 = $4 /"),
    fix("<start> const|final|unsigned? <type> <name> =", "var $3 =", isTyped),
    draft("<start> const|final|unsigned? <type> <name> <end>", "var $3", isTyped),
    draft("<start> const|final|unsigned? <type> <name> [ <any> ]", "var $3", isTyped),
    fix("var <name> int|string|bool|float64 =", "var $1 ="),
    draft("<line> <name> : <type> =", "var $1 ="),
  ],
  "Wren has no '$1'. Every variable is declared with 'var'.": [
    fix("<start> let|const|val|final|local|auto|my|dim mut? <name>", "var $2"),
  ],
  "Wren has no ':='. A variable is declared with 'var'.": [fix("<line> <name> :=", "var $1 =")],
  "A field needs no declaration: assigning to it makes it.": [
    fix("var <field> =", "$1 =", ({ place }) => place.classBrace),
  ],
  "A name that starts with an underscore is a field of a class. A variable's starts with a letter, even if it is not used.":
    [draft("for ( _", "for (unused"), example("var <field>"), example("{ | <any> <listed> <field> <any> |")],
};
