// Expressions that mostly have the kind asked for. A few do not, so that guards and errors get their turn.
export const KINDS = ["num", "num", "num", "text", "bool", "list", "thing", "fn", "map"];

/** Only under `--exact` does a map print as it does on the interpreter. */
export const printableKinds = (exact) => (exact ? KINDS : KINDS.filter((kind) => kind !== "map"));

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
    "((<map>)[<key>] || 9)",
    "(<fn>).call(<num>)",
    "(<thing>)<.value|[1]|.twice>",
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
    "(<map>).containsKey(<key>)",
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
  map: ["{(<key>): <num>}", '{"a": <num>, 1: <num>, "a": <num>, (<key>): <num>}'],
};

/** For programs that may show the order of a map. */
const ORDERED_FORMS = {
  num: ["((<map>).iterate(null) || -1)", "(<map>).values.reduce(0) {|sum, n| sum * 2 + n }"],
  text: ["(<map>).toString", '(<map>).<keys|values>.join("-")', '(<map>).join(" ")'],
  list: ["(<map>).values.toList", "(<map>).map {|entry| entry.value }.take(5).toList"],
};
const KEYS = [
  "Key.of(<num>)",
  "Key.of(<num>)",
  "<text>",
  "<text> * <1|3|30>",
  "<true|false|null|Num|Base|Base.type|Object>",
  "(Key.of(<num>)<..|...><0|2|0.5>)",
];

/** Each gives back the value of `@`, but for `transferError`. */
const PAUSES = {
  yield: ["Fiber.yield(@)"],
  transfer: [...Array(9).fill("Relay.transfer([Fiber.current, @])"), "Relay.transfer([Fiber.current, @, true])"],
  sleep: ["Nap.with(@)", "[@, Nap.isDue && Timer.sleep(0)][0]"],
  abort: ["Fiber.new { Fiber.abort(@) }.try()"],
};
const ESCAPES = { l: "<", r: ">", L: "<<", R: ">>", o: "||" };

/** The variables and methods that code may use at one place. */
export class Scope {
  constructor(choices, traits, variables = [], methodCount = 0) {
    Object.assign(this, { choices, traits, variables, methodCount });
  }

  with(...variables) {
    return new Scope(this.choices, this.traits, [...this.variables, ...variables], this.methodCount);
  }

  /** The same scope, in which the first `count` methods may be called. */
  calling(count) {
    return new Scope(this.choices, this.traits, this.variables, count);
  }

  variableOf(kind) {
    const names = this.variables.filter((variable) => variable.kind === kind).map(({ name }) => name);
    return names.length === 0 ? undefined : this.choices.pick(names);
  }

  /** Makes code pause once it has its value, if the program has pauses. */
  pause(code) {
    const { choices, traits } = this;
    return traits.pauses.length === 0
      ? code
      : choices.pick(PAUSES[choices.pick(traits.pauses)]).replace("@", () => code);
  }

  maybePause(code, odds = this.traits.pauseOdds) {
    if (!this.choices.oneIn(odds)) return code;
    return this.choices.oneIn(2) ? `Pause.at(${code})` : this.pause(code);
  }

  expression(wanted, depth = 2) {
    const { choices, traits } = this;
    if (wanted === "key") return this.expand(choices.pick(traits.exact ? KEYS : KEYS.slice(0, -1)), depth);
    const kind = wanted === "any" ? choices.pick(printableKinds(traits.exact)) : wanted;
    if (choices.oneIn(traits.strayOdds)) return choices.word(STRAYS);
    // A pause can hand its value to code that prints it.
    return traits.exact || kind !== "map" ? this.maybePause(this.ofKind(kind, depth)) : this.ofKind(kind, depth);
  }

  ofKind(kind, depth) {
    const { choices, traits } = this;
    const variable = this.variableOf(kind);
    if (depth <= 0 || choices.oneIn(5)) {
      return variable && !choices.oneIn(4) ? variable : `(${choices.word(LEAVES[kind])})`;
    }
    if (traits.hasMeta && choices.oneIn(50)) {
      return `Meta.compileExpression(${this.quote((scope) => scope.expression(kind, depth - 1))}).call()`;
    }

    const forms = [...FORMS[kind], ...((traits.exact && ORDERED_FORMS[kind]) || [])];
    if (choices.oneIn(3)) forms.push(`(<bool> ? <${kind}> : <${kind}>)`, `((<num> \\o <any>) && <${kind}>)`);
    if (choices.oneIn(12)) forms.push(`(<any> && <${kind}>)`);
    if (variable && variable !== "this" && kind !== "text") forms.push(`(${variable} = <${kind}>)`);
    return this.expand(choices.pick([...forms, ...this.callsFor(kind)]), depth - 1);
  }

  /** The forms that call the program's own methods. */
  callsFor(kind) {
    const { choices, traits, methodCount } = this;
    const calls = traits.memberKinds.flatMap((held, index) => [
      ...(held === kind ? [`(<thing>).<held|made>${index}`, `(<thing>).<swap|pass>${index}(<${kind}>)`] : []),
      ...(kind === "num" ? [`(<thing>).use${index}(<${held}>)`] : []),
    ]);
    if (kind === "num" && methodCount > 0) calls.push(`(<thing>).step${choices.below(methodCount)}(<num>)`);
    if (kind === "num" && traits.isDeep) calls.push("Deep.<method|block|sequence|objects>(Deep.depth) {|n| <num:n> }");
    return calls;
  }

  /** A string literal of code for `Meta`, which sees only the variables of its module. */
  quote(generate) {
    const visible = this.variables.filter(({ isTopLevel }) => isTopLevel);
    const code = generate(new Scope(this.choices, { ...this.traits, hasMeta: false }, visible, this.methodCount));
    return `"${code.replace(/["%\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  }

  expand(form, depth) {
    // The escapes are resolved piece by piece, so that those in the strings of inner code stay.
    return form.replace(/<([^<>]+)>|\\([lrLRo])/g, (_, hole, letter) => {
      if (letter) return ESCAPES[letter];
      if (hole.includes("|")) return this.expand(this.choices.pick(hole.split("|")), depth);
      const [kind, name] = hole.split(":");
      return (name ? this.with({ name, kind: "num" }) : this).expression(kind, depth);
    });
  }
}
