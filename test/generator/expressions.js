// Expressions that mostly have the kind asked for. A few do not, so that guards and errors get their turn.
export const KINDS = ["num", "num", "num", "text", "bool", "list", "thing", "fn", "map"];

const LEAVES = {
  num: "0 1 2 3 5 7 -1 0.5 2.25 255 1e10 4294967295 -0",
  text: '"" "a" "wren" "é1" "b,c"',
  bool: "true false",
  list: "[] [1,2,3] [0.5,-2,4,4] [7,0] [3,1] [9,8,1e10]",
  thing: "Base.new(1) Derived.new(2)",
  fn: "Identity",
  map: '{} {1:2} {"a":0.5}',
};
/** No string or list is among these, since `*` would repeat it without end. */
const STRAYS = "null true Base.new(0) (1..2) Num";

/** In a form, `<kind>` stands for an expression, `<kind:n>` for one that sees a number `n`, and `<a|b>` for a choice. */
const FORMS = {
  num: [
    "(<num> <+|-|*|/|%> <num>)",
    "(<num> <+|-|*> <num>)",
    "(<num> * <num> % <num>)",
    "(<num> <&|^|\\L|\\R> <num>)",
    "(<-|~>(<num>))",
    "(<num>).<abs|floor|ceil|round|sign|truncate|fraction|sqrt>",
    "(<num>).<min|max>(<num>)",
    "(<text>).<count|bytes.count>",
    "(<list>).count",
    "(<list> + [6])[<0|-1>]",
    "(<list>)[(<num>).sign]",
    "(<list>).reduce(0) {|sum, n| sum + <num:n> }",
    "((<map>)[<num>] || 9)",
    "(<fn>).call(<num>)",
    "(<thing>).<value|[1]|twice>",
    "((<thing>).value = <num>)",
    "((<thing>) <+|*> <num>).value",
  ],
  text: [
    "(<text> + <text>)",
    '"%(<any>)/%(<any>)"',
    "(<any>).toString",
    "(<text>)[<0|-1|0..-1|-1..0>]",
    '(<list>).join("-")',
  ],
  bool: [
    "(<num> <\\l|\\r|\\l=|\\r=|==|!=> <num>)",
    "(<any> <==|!=> <any>)",
    "(!(<any>))",
    "(<bool> <&&|\\o> <bool>)",
    "(<any> is <Num|String|List|Base|Derived|Bool>)",
    "(<list>).<any|all> {|n| <bool:n> }",
    "(<list>).contains(<num>)",
    "(<map>).containsKey(<num>)",
    "(<text>).<contains|startsWith>(<text>)",
  ],
  list: [
    "[<num>, <num>]",
    "(<list> + [<num>])",
    "(<list>).map {|n| <num:n> }.toList",
    "(<list>).where {|n| <bool:n> }.take(3).toList",
    "(<num>..<num>).take(3).toList",
    "(<list>)[0..-1].sort {|n, m| m \\l n }",
    "List.filled(2, <num>)",
  ],
  thing: ["<Base|Derived>.new(<num>)", "(<thing> + <num>)", "(-(<thing>))"],
  fn: ["(Fn.new {|n| <num:n> })"],
  map: ["{(<num>): <num>}"],
};
const ESCAPES = { l: "<", r: ">", L: "<<", R: ">>", o: "||" };

/** The variables and methods that code may use at one place. */
export class Scope {
  constructor(choices, variables = [], methodCount = 0) {
    this.choices = choices;
    this.variables = variables;
    this.methodCount = methodCount;
  }

  with(...variables) {
    return new Scope(this.choices, [...this.variables, ...variables], this.methodCount);
  }

  variableOf(kind) {
    const names = this.variables.filter((variable) => variable.kind === kind).map(({ name }) => name);
    return names.length === 0 ? undefined : this.choices.pick(names);
  }

  expression(wanted, depth = 2) {
    const { choices } = this;
    const kind = wanted === "any" ? choices.pick(KINDS.filter((other) => other !== "map")) : wanted;
    const variable = this.variableOf(kind);
    if (choices.oneIn(150)) return choices.word(STRAYS);
    if (depth === 0 || choices.oneIn(5))
      return variable && !choices.oneIn(4) ? variable : `(${choices.word(LEAVES[kind])})`;

    const forms = [...FORMS[kind]];
    if (choices.oneIn(3)) forms.push(`Pause.at(<${kind}>)`, `(<bool> ? <${kind}> : <${kind}>)`, `(<any> && <${kind}>)`);
    if (kind === "num" && variable) forms.push(`(${variable} = <num>)`);
    if (kind === "num" && this.methodCount > 0) forms.push(`(<thing>).step${choices.below(this.methodCount)}(<num>)`);
    return this.expand(choices.pick(forms), depth - 1);
  }

  expand(form, depth) {
    const filled = form.replace(/<([^<>]+)>/g, (_, hole) => {
      if (hole.includes("|")) return this.choices.pick(hole.split("|"));
      const [kind, name] = hole.split(":");
      return (name ? this.with({ name, kind: "num" }) : this).expression(kind, depth);
    });
    return filled.replace(/\\([lrLRo])/g, (_, letter) => ESCAPES[letter]).replaceAll(").[", ")[");
  }
}
