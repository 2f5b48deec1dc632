// Makes well-formed Wren programs that end, and that print the same on any correct implementation.
import { Choices } from "./choices.js";
import { KINDS, Scope } from "./expressions.js";

const METHOD_COUNT = 3;

/** Each turn of a loop and each call of a function burns fuel, so that no program runs for long. */
const BURN = 'Fuel = Fuel - 1\nif (Fuel < 0) Fiber.abort("Out of fuel.")';

class Statements {
  constructor(choices) {
    this.choices = choices;
    this.nameCount = 0;
  }

  /** Gives the code, and the scope after it. */
  sequence(start, depth, place = {}) {
    let scope = start;
    const lines = this.choices.times(1, 4, () => {
      if (!this.choices.oneIn(3)) return this.statement(scope, depth, place);
      const variable = { name: `v${this.nameCount++}`, kind: this.choices.pick(KINDS) };
      const line = `var ${variable.name} = ${this.value(variable.kind, scope, depth)}`;
      scope = scope.with(variable);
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
    const { choices } = this;
    const name = `v${this.nameCount++}`;
    const block = (inner, extra) => this.sequence(inner, depth - 1, { ...place, ...extra }).code;
    const loop = (kind) => `{\n${BURN}\n${block(kind ? scope.with({ name, kind }) : scope, { isInLoop: true })}\n}`;
    const fill = (form) => scope.expand(form, 2);
    const variable = (kind) => scope.variableOf(kind) ?? `(${scope.expression(kind, 0)})`;
    const assign = (kind, form) => (scope.variableOf(kind) ? `${scope.variableOf(kind)} = ${fill(form)}` : "null");

    const simple = [
      () => fill("System.print(<any>)"),
      () => fill("System.print([<num>, <any>])"),
      () => assign("num", "<num>"),
      () => assign("bool", "<any>"),
      () => assign("text", '<"x"|"y"|4>'),
      () => `${variable("list")}${fill(".add(<num>)")}`,
      () => `${variable("list")}${fill("[<0|-1>] = <num>")}`,
      () => `${variable("map")}${fill("[<num>] = <num>")}`,
      () => `System.print(${variable("map")}${fill(".remove(<num>)")})`,
      ...(place.isInLoop ? [() => fill("if (<bool>) <break|continue>")] : []),
      ...(place.canReturn ? [() => fill("if (<bool>) return <num>")] : []),
    ];
    const compound = [
      () => `if (${fill("<any>")}) {\n${block(scope)}\n} else if (${fill("<bool>")}) {\n${block(scope)}\n}`,
      () => `for (${name} in ${fill("(<num> % 4)<..|...>(<num> % 4)")}) ${loop("num")}`,
      () => `for (${name} in ${fill("<list>")}) ${loop("num")}`,
      () => `for (${name} in ${fill("<text>")}) ${loop("text")}`,
      () => `for (${name} in ${fill("<thing>")}) ${loop("num")}`,
      () => `while (Fuel % 5 != 0 && ${fill("<bool>")}) ${loop()}`,
      () => `System.print(Pause.finish(Fiber.new {\n${this.body(scope, depth - 1)}\n}))`,
      () =>
        `{\nvar ${name} = Fiber.new {\nfor (n in 1..3) Fiber.yield(${scope.expression("num")})\n}\n` +
        `while (!${name}.isDone) System.print(Pause.resume(${name}))\n}`,
    ];
    return choices.pick(depth > 0 && choices.oneIn(2) ? compound : simple)();
  }

  /** A method only calls those before it. */
  methods(variables, callsSuper) {
    return Array.from({ length: METHOD_COUNT }, (_, index) => {
      const scope = new Scope(this.choices, [...variables, { name: "given", kind: "num" }], index);
      const start = callsSuper ? `given = super.step${index}(given)\n` : "";
      return callsSuper && this.choices.oneIn(2) ? "" : `step${index}(given) {\n${start}${this.body(scope, 1)}\n}`;
    }).join("\n");
  }
}

/** With `pauses`, every marked expression yields its fiber, which must change nothing. */
function prelude(pauses) {
  return `var Fuel = 0
var Identity = Fn.new {|n| n }
class Pause {
  static at(value) {
    ${pauses ? "Fiber.yield(Pause)" : ""}
    return value
  }
  static resume(fiber) {
    while (true) {
      var value = fiber.try()
      if (!Object.same(value, Pause)) return value
    }
  }
  static finish(fiber) { resume(Fiber.new { [resume(fiber), fiber.error].toString }) }
}`;
}

export function generateProgram(seed, { pauses = false } = {}) {
  const choices = new Choices(seed);
  const statements = new Statements(choices);
  const number = (name) => ({ name, kind: "num" });
  const globals = [number("Shared"), { name: "Items", kind: "list" }];
  const overrides = ["==(other) { other is Base }", "! { Pause.at(0) }", "count { Pause.at(-1) }", "floor { null }"];
  const scope = new Scope(choices, globals, METHOD_COUNT);
  const trials = choices.times(
    3,
    6,
    () => `Fuel = 60\nSystem.print(Pause.finish(Fiber.new {\n${statements.body(scope, 2)}\n}))`,
  );
  return `${prelude(pauses)}
var Shared = 1
var Items = [1, 2]
class Base {
  construct new(value) { _value = Pause.at(value) }
  value { _value }
  value=(value) { _value = value }
  twice { value + Pause.at(value) }
  [index] { Pause.at(index) }
  +(other) { type.new(Pause.at(_value) + other) }
  *(other) { Base.new(other) }
  - { Derived.new(-_value) }
  toString { "<%(Pause.at(_value))>" }
  iterate(cursor) { Pause.at(cursor == null ? 1 : cursor < 2 && cursor + 1) }
  iteratorValue(cursor) { cursor }
  ${statements.methods([...globals, number("_value"), { name: "this", kind: "thing" }], false)}
}
class Derived is Base {
  construct new(value) {
    super(value)
    _value = 3
    __total = 4
  }
  ${overrides.filter(() => choices.oneIn(3)).join("\n  ")}
  ${statements.methods([...globals, number("_value"), number("__total")], true)}
}
${trials.join("\n")}
`;
}
