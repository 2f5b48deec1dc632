import { KINDS } from "./expressions.js";

export const BURN = "Fuel.burn()";

/** Makes the statements of one program, with names that are all different. */
export class Statements {
  constructor(choices, traits) {
    this.choices = choices;
    this.traits = traits;
    this.nameCount = 0;
  }

  /** Gives the code, and the scope after it. */
  sequence(start, depth, place = {}) {
    const { isTopLevel = false, ...inner } = place;
    let scope = start;
    const lines = this.choices.times(isTopLevel ? 2 : 1, isTopLevel ? 5 : 3, () => {
      if (!this.choices.oneIn(isTopLevel ? 2 : 3)) return this.statement(scope, depth, inner);
      const name = `${isTopLevel ? "V" : "v"}${this.nameCount++}`;
      const kind = this.choices.pick(this.traits.exact ? [...KINDS, "map", "map", "map"] : KINDS);
      const line = `var ${name} = ${this.value(kind, scope, depth)}`;
      scope = scope.with({ name, kind, isTopLevel });
      return line;
    });
    return { code: lines.join("\n"), scope };
  }

  value(kind, scope, depth) {
    if (kind !== "fn" || depth === 0) return scope.expression(kind, 3);
    return `Fn.new {|n|\n${this.body(scope.with({ name: "n", kind: "num" }), depth - 1)}\n}`;
  }

  body(start, depth) {
    const { code, scope } = this.sequence(start, depth, { canReturn: true });
    return `${BURN}\n${code}\nreturn ${scope.expression("num")}`;
  }

  statement(scope, depth, place) {
    const { choices, traits } = this;
    const isCompound = depth > 0 && choices.oneIn(2);
    if (traits.exact && choices.oneIn(2)) return choices.pick(this.mapStatements(scope, depth, place))();
    return choices.pick(isCompound ? this.compound(scope, depth, place) : this.simple(scope, place))();
  }

  simple(scope, place) {
    const { choices, traits } = this;
    const fill = (form) => scope.expand(form, 2);
    const variable = (kind) => scope.variableOf(kind) ?? `(${scope.expression(kind, 0)})`;
    const assign = (kind, form) => (scope.variableOf(kind) ? `${scope.variableOf(kind)} = ${fill(form)}` : "null");
    const member = choices.below(traits.memberKinds.length);
    const isOdd = traits.strayOdds < 1000;
    return [
      () => fill("System.print(<any>)"),
      () => fill("System.print([<num>, <any>])"),
      () => assign("num", "<num>"),
      () => assign("bool", isOdd ? "<any>" : "<bool>"),
      () => assign("text", isOdd ? '<"x"|"y"|4>' : '<"x"|"y">'),
      () => `${variable("list")}${fill(".add(<num>)")}`,
      () => `${variable("list")}${fill("[<0|-1>] = <num>")}`,
      () => `${variable("map")}${fill("[<key>] = <num>")}`,
      () => `System.print(${variable("map")}${fill(".remove(<key>)")})`,
      () => fill("Saved.add(Fn.new {|n| <num:n> })"),
      // One such line can be all that gives a field or a parameter a second type.
      () =>
        fill(
          `System.print((<thing>).<swap|pass|use>${member}(<${choices.oneIn(3) ? "text" : traits.memberKinds[member]}>)${traits.exact ? "" : " is Num"})`,
        ),
      ...(traits.hasFibers ? [() => fill("if (<bool> && <bool>) Fiber.abort(<any>)")] : []),
      ...(traits.hasMeta ? [() => `Meta.eval(${scope.quote((inner) => this.statement(inner, 1, {}))})`] : []),
      ...(place.isInLoop ? [() => fill("if (<bool>) <break|continue>")] : []),
      ...(place.canReturn ? [() => fill("if (<bool>) return <num>")] : []),
    ];
  }

  /** The body of a loop. It often leaves a block behind, which sees and changes the variables of its own turn. */
  loop(scope, depth, place) {
    const captured = scope.variables.at(-1).name;
    const capture = this.choices.oneIn(3) ? `Saved.add(Fn.new {|n| [${captured}, ${captured} = n][0] is Num })\n` : "";
    return `{\n${BURN}\n${capture}${this.sequence(scope, depth - 1, { ...place, isInLoop: true }).code}\n}`;
  }

  compound(scope, depth, place) {
    const name = `v${this.nameCount++}`;
    const fill = (form) => scope.expand(form, 2);
    const block = () => this.sequence(scope, depth - 1, place).code;
    const loop = (kind) => this.loop(scope.with({ name, kind }), depth, place);
    const withFibers = [
      () => `Driver.print(Fiber.new {\n${this.body(scope, depth - 1)}\n})`,
      () =>
        `{\nvar ${name} = Fiber.new {\nfor (n in 1..3) Fiber.yield(${fill("<num:n>")})\n}\n` +
        `while (!${name}.isDone) System.print(${name}.try(Fuel.left) is Num)\n}`,
    ];
    return [
      () => `if (${fill("<any>")}) {\n${block()}\n} else if (${fill("<bool>")}) {\n${block()}\n}`,
      () => `for (${name} in ${fill("(<num> % 4)<..|...>(<num> % 4)")}) ${loop("num")}`,
      () => `for (${name} in ${fill("<list>")}) ${loop("num")}`,
      () => `for (${name} in ${fill("<text>")}) ${loop("text")}`,
      () => `for (${name} in ${fill("<thing>")}) ${loop("num")}`,
      () => `{\nvar ${name} = 0\nwhile ((${name} = Fuel.left % 5) != 0 && ${fill("<bool>")}) ${loop("num")}\n}`,
      ...(this.traits.hasFibers ? withFibers : []),
    ];
  }

  /** Statements that make a map grow, shrink and change under a loop, and show its order. */
  mapStatements(scope, depth, place) {
    const map = scope.variableOf("map");
    const name = `v${this.nameCount++}`;
    const fill = (form) => scope.expand(form.replaceAll("@", map), 1);
    const run = "for (n in <0|3|10>...<11|12|13|25|60|130>)";
    const key = '<n|n|n * 0.5|-n * 4096|"k%(n)"|"é" * n|n..1>';
    const change = "<@.remove(key)|@[key] = @.remove(key)|@[Fuel.left] = 1|@.remove(Fuel.left % 9)|@[key] = 2>";
    return [
      () => fill(`${run} @[${key}] = n`),
      () => fill(`${run} @[${key}] = n`),
      () => fill(`${run} @.remove(${key})`),
      () => fill(`${run} @[n + <1|20|40>] = @.remove(n) ${"\\o"} 0`),
      () => fill("for (key in @.keys.toList.skip(<0|1|5|11>)) @.remove(key)"),
      () => fill("<@.clear()|System.print(@)|System.print(@)|System.print(@.keys.toList)>"),
      () => fill("@[<key>] = <num>"),
      () => fill(`for (key in @.keys.take(20)) {\nSystem.write(key)\n${change}\n}`),
      () => `for (${name} in ${map}.values) ${this.loop(scope.with({ name, kind: "num" }), Math.max(depth, 1), place)}`,
    ].slice(0, depth > 0 ? undefined : -1);
  }
}
