import { misspeltKeyword } from "./control.js";
import { draft, example, fix, type Habits, type Test } from "./habit.js";

const MODIFIERS = "public|private|protected|override|virtual|abstract|final|async|pub";
const NO_FIELDS = "A class's body holds only methods, and a field needs no declaration.";

const lacksBrace: Test = ({ place }) => place.below[0]?.type !== "{";
const isOwnName: Test = ({ place, texts }) => place.draft.classOpenedBy(place.classBrace) === texts[1];
/** A setter also has a `=`, and then a body. A brace right after the `=` opens a map. */
const isNoMethod: Test = ({ place }) =>
  !place.line.some((word) => word === place.methodBrace && word.previous?.type !== "=");

export const CLASSES: Habits = {
  "A class has no modifiers.": [fix("<line> public|private|abstract|final|static|sealed|data|open class", "class")],
  "A class's parameters are in square brackets.": [draft("class <name> < <any> >", "class $1[$2]")],
  "A class has just one superclass.": [example("class <name> is <name> ,", "class $1 is $2 {")],
  "A class names its superclass after 'is', and has its body in braces.": [
    fix("class <name> extends|inherits|:|< public? <Capital>", "class $1 is $3"),
    example("class <name> ( <Capital> )", "class $1 is $2 {"),
    example("class <name> ( object? )", "class $1 {"),
    example("class <name> : <eol>", "class $1 {"),
    example("<line> class <name> <eol>", "class $1 {", lacksBrace),
  ],
  "The parameters go on a constructor.": [example("class <name> <group>", "class $1 {\n  construct new(@2) { … }\n}")],
};

/** For the body of a class, outside its methods. */
export const MEMBERS: Habits = {
  "": [["<line> <name>", misspeltKeyword]],
  "A class cannot be a member of another. Declare it at the top level, or inside a method.": [
    example("<start> foreign? class"),
  ],
  "A class's body holds only methods. A method needs no Fn.new.": [example("<start> <name> = Fn . new", "$1() { … }")],
  "A class's body holds only methods. Put this in one, or after the class.": [
    example("<start> <Capital> ."),
    example("<start> if|for|while ("),
  ],
  "Methods are separated by line ends alone.": [
    fix(", <eol>", "", ({ first }) => first.previous?.type === "}"),
    draft("<infix> <name> {", "\n$1 {", ({ first }) => first.previous?.type === "}"),
  ],
  "Wren has no annotations or decorators. A method overrides by having the same signature.": [
    example("<line> @ <name>"),
  ],
  "Fields are private, and a getter and a setter are ordinary methods.": [
    example("attr_accessor|attr_reader|attr_writer : <name>", "$2 { _$2 }\n$2=(value) { _$2 = value }"),
  ],
  "Every method is public, and every field is private.": [example("<line> public|private|protected : <eol>")],
  [`${NO_FIELDS} A constant is a static getter, and a variable a static field, such as __count.`]: [
    example("<line> public|private? static|const final|var? <type> <name> = <item> <eol>", "static $5 { $6 }"),
    example("<line> public|private? static|const var? <name> = <item> <eol>", "static $3 { $4 }", isNoMethod),
  ],
  [`${NO_FIELDS} Assign it in the constructor, with an underscore before its name.`]: [
    example("<line> <field> = <item> <eol>", "construct new() { $1 = $2 }"),
    example("<line> #|var|let|val? <name> = <item> <eol>", "construct new() { _$2 = $3 }", isNoMethod),
    example("<line> var|let|val <name>", "construct new($2) { _$2 = $2 }"),
    example("<line> public|private|protected? <type> <name> <eol>", "construct new($3) { _$3 = $3 }"),
    example("<line> public|private|protected? <type> <name> =", "construct new() { _$3 = … }"),
    example("<line> <name> : <type> <eol>", "construct new($1) { _$1 = $1 }"),
    example("<line> <field> <eol>", "construct new() { $1 = … }"),
  ],
  "A constructor starts with 'construct', and has a name, which is 'new' by custom. It takes no 'self'.": [
    example("<line> def|function? __init__|initialize <group>", "construct new(@3) {"),
    draft("public? <Capital> <group>", "construct new(@2)", isOwnName),
    fix("construct (", "construct new("),
    fix("constructor|new new|construct (", "construct new("),
    fix("static construct", "construct"),
  ],
  "A constructor needs parentheses, even with no parameters.": [fix("construct <name> {", "construct $1() {")],
  "An object's text comes from its getter 'toString'.": [example("__str__|__repr__", "toString {")],
  "A method has no '$1': all are public, and any can be overridden. By custom, a private one's name ends in '_'.": [
    fix(`${MODIFIERS} <spaced>`, "", ({ first }) => /^[a-z]/i.test(first.next?.text ?? "")),
  ],
  "A method has no keyword before its name, takes no 'self', and has its body in braces.": [
    fix("function|func|fun|fn|method <name> <group> {", "$2(@3) {"),
    example("def|function|func|fun|fn <name> <group>", "$2(@3) {"),
    example("def <name>", "$1() {"),
  ],
  "A getter is a method with no parentheses.": [fix("get <name> ( )", "$1"), fix("get <name> {", "$1 {")],
  "A setter's name ends in '='.": [fix("set <name> (", "$1=(")],
  "An operator is a method whose name is its symbol.": [
    draft("operator <word> (", "$1(", ({ texts }) => !/^\w/.test(texts[1] ?? "")),
  ],
  "A method has no type before its name. A hint for its result goes after '->'.": [fix("<type> <name> (", "$2(")],
  "A name that starts with an underscore is a field. By custom, a private method's name ends in one.": [
    example("<start> static? <field> <word>"),
  ],
  "A method's name cannot end in '?'.": [draft("<line> static? <name> <joined> ?", "$1")],
  "A method's body is in braces. On one line, it is the result.": [
    fix("=> <item> <eol>", "{ $1 }", isNoMethod),
    draft(") : <eol>", ") {"),
  ],
  "A class's body holds only methods, and each has a body. For a subclass to fill in, leave it empty.": [
    draft("<line> <name> <group> <eol>", "$1$2 {}", lacksBrace),
  ],
  "A body on one line is its result, so it has no 'return'.": [fix("{ return <item> }", "{ $1 }")],
};
