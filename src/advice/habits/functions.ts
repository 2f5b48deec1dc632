import { isAmong } from "../source/patterns.js";
import { draft, example, fix, type Habits, type Test } from "./habit.js";

const KEYWORDS = "function|func|fun|fn|def|sub|proc";
const BLOCK =
  "A function is a block, with its parameters between bars. It follows a method's name or parentheses, or Fn.new.";
const ONE_LINE = "A block on one line holds a single expression";

/** In other languages, braces there hold statements. After a label, an arrow stands for its colon. */
const isExpression: Test = ({ words, texts, place }) =>
  words.at(-1)?.[0]?.type !== "{" && !place.draft.hasLabel(texts.at(-3) ?? "");
const isAtTopLevel: Test = ({ place, first }) => !place.methodBrace && !place.draft.declares(first.text);
const isBody: Test = ({ first, place }) => first === place.methodBrace || first.previous?.previous?.type === ".";
const isOnLineOfBlock: Test = ({ first: { parent, line, previous } }) =>
  parent?.type === "{" && parent.line === line && isAmong(previous, "{ |");

export const FUNCTIONS: Habits = {
  "A method belongs in the body of a class, and not in another method. Elsewhere, a function is made with Fn.new { … }.":
    [example("<line> static|construct <name> <word>", "", ({ texts }) => "({".includes(texts[3] ?? ""))],
  "Wren needs no main function: a file runs from its top. A function is made with Fn.new { … }.": [
    example("<line> <name> main ("),
  ],
  "A class's body is in braces. A method has no keyword before its name, and takes no 'self'.": [
    example("<line> def __init__|initialize <group>", "construct new(@2) {"),
    example("<line> def <name> <group>", "$1(@2) {", ({ texts }) => texts[2]?.startsWith("(self")),
  ],
  "A function is a value, made with Fn.new and kept in a variable. It is called with '.call'.": [
    draft(`<line> export|local|pub? ${KEYWORDS} <name> <group> <any> { return <item> }`, "var $3 = Fn.new {|@4| $6 }"),
    example(`<line> export|local|pub|async? ${KEYWORDS} <name> <group>`, "var $3 = Fn.new {|@4|"),
    example(`<line> ${KEYWORDS} <name>`, "var $2 = Fn.new {"),
    example("<line> public|private? static? <type> <name> <group> {", "var $3 = Fn.new {|@4|"),
    example("<line> <name> <group> {", "var $1 = Fn.new {|@2|", isAtTopLevel),
  ],
  [`${BLOCK}\nThe block of 'sort' gives a Bool, not a number: whether its first value comes before its second.`]: [
    example(". sort ( <parameters> <arrow>", "….sort {|a, b| a < b }"),
  ],
  [`${BLOCK}\n'reduce' takes the value to start from first, and the function last.`]: [
    draft(". reduce ( <parameters> <arrow> <item> , <item> )", ".reduce($4) {|@1| $3 }"),
  ],
  [BLOCK]: [
    fix(". <name> ( <parameters> <arrow> <item> )", ".$1 {|@2| $4 }", isExpression),
    fix(". <name> ( <item> , <parameters> <arrow> <item> )", ".$1($2) {|@3| $5 }", isExpression),
    fix(". <name> ( lambda <any> : <item> )", ".$1 {|@2| $3 }"),
    example(". <name> ( <parameters> <arrow> {", "….$1 {|@2|"),
    example(". <name> ( function|func|fn <group>", "….$1 {|@3|"),
    fix("= <parameters> => <item> <eol>", "= Fn.new {|@1| $2 }", isExpression),
    fix("= lambda <any> : <item> <eol>", "= Fn.new {|@1| $2 }"),
    draft("<open> function|func|fun|fn <group> { return <item> }", "Fn.new {|@2| $3 }"),
    example("<open> function|func|fun|fn <group> <word>", "Fn.new {|@2|"),
    example("<open> <parameters> =>", "Fn.new {|@1|", ({ first }) => !isAmong(first.parent?.previous, "if while")),
    example("<open> lambda <any> :", "Fn.new {|@1|"),
    fix("<open> -> <group> {", "Fn.new {|@1|"),
  ],
  "A function is made with Fn.new, and a fiber with Fiber.new.": [
    fix("<open> lambda|proc|Fn|Function {", "Fn.new {"),
    fix("<open> Fiber {", "Fiber.new {"),
  ],
  "A block is in braces, and ends with '}'.": [
    draft("<infix> do | <any> | <eol>", "{|$1|"),
    draft("<infix> do <eol>", "{"),
  ],
  "A block goes after the parentheses, not in them. Anywhere else it needs Fn.new.": [
    fix(". <name> ( { | <any> } )", ".$1 {|$2 }"),
    fix("Fn|Fiber . new ( { <any> } )", "$1.new { $2 }"),
    example(". <name> ( { | <any> |", "….$1 {|$2|"),
  ],
  "By itself, '{' starts a map. A function is made with Fn.new.": [
    fix("<open> { |", "Fn.new {|"),
    draft("= { <value> } <eol>", "= Fn.new { $1 }"),
  ],
  "A block's parameters are between bars.": [
    fix("Fn . new <group> {", "Fn.new {|@1|"),
    fix("<infix> { <parameters> <arrow>", "{|@1|"),
    fix("<infix> { <name> , <name> <arrow>", "{|$1, $2|"),
    example("{ | <name> <name>", "{|$1, $2|"),
  ],
  [`${ONE_LINE}, and not a statement. Drop the braces, or start a new line after '{'.`]: [
    fix("if|while|for <group> { return|break|continue <any> } <eol>", "$1 $2 $3 $4"),
  ],
  [`${ONE_LINE}, which is its value, so it has no 'return'.`]: [
    fix("{ | <any> | return <item> }", "{|$1| $2 }"),
    fix("{ return <item> }", "{ $1 }", isBody),
  ],
  [`${ONE_LINE}, and not a statement. Start a new line after '{'. For a value, use condition ? a : b.`]: [
    draft("<infix> { if|for|while|var <any> }", "{\n  $1 $2\n}"),
    example("<start> if|for|while|var|return|break|continue|import|class <word>", "", isOnLineOfBlock),
  ],
  [`${ONE_LINE}. For several, start a new line after '{', and give each its own.`]: [
    example("<start> <word> = <value> <word> =", "", isOnLineOfBlock),
  ],
};
