// The two classes of a generated program.
import { BURN } from "./statements.js";

export const METHOD_COUNT = 2;

const number = (name) => ({ name, kind: "num" });

/** A method only calls those before it, unless the program is recursive. */
function steps(statements, outer, isOverride) {
  const { choices, traits } = outer;
  return Array.from({ length: METHOD_COUNT }, (_, index) => {
    if (isOverride && !choices.oneIn(3)) return [];
    const scope = outer.with(number("given")).calling(traits.isRecursive ? METHOD_COUNT : index);
    const start = isOverride
      ? `given = ${scope.maybePause(`super.step${index}(${scope.maybePause("given", 3)})`, 3)}\n`
      : "";
    return `step${index}(given) {\n${start}${statements.body(scope, 1)}\n}`;
  }).flat();
}

/** A field, a result and parameters whose types only their uses show. */
function members(scope, kind, index) {
  const { choices, traits } = scope;
  const field = `_held${index}`;
  const early = traits.strayOdds < 1000 && choices.oneIn(4) ? "if (Fuel.left % 7 == 0) return\n" : "";
  return [
    `held${index} { ${field} ${kind === "thing" ? "|| this " : ""}}`,
    `swap${index}(value) { [held${index}, ${field} = value][0] }`,
    `pass${index}(value) { ${scope.maybePause("value", 4)} }`,
    `made${index} {\n${BURN}\n${early}return ${scope.with({ name: field, kind: kind === "thing" ? "none" : kind }).expression(kind, 1)}\n}`,
    `use${index}(value) {\n${BURN}\nreturn ${scope.with({ name: "value", kind }).expression("num", 2)}\n}`,
  ];
}

function attributes(choices) {
  const word = () => choices.word("a b key name size x1 doc since kind id tag of to at by on up");
  const entry = () => choices.pick([word(), `${word()} = 1`, `${word()} = "text"`, `${word()} = ${word()}`]);
  const line = () => (choices.oneIn(2) ? `#!${entry()}\n` : `#!${word()}(${choices.times(1, 20, entry).join(", ")})\n`);
  return choices.times(0, choices.pick([2, 30]), line).join("");
}

export function baseClass(statements, outer) {
  const { choices, traits } = outer;
  const scope = outer.with(number("_value"), { name: "this", kind: "thing" });
  const at = (code) => scope.maybePause(code, 3);
  const starts = { num: "2", text: '"held"', bool: "true", list: "[5]", thing: "null", fn: "Identity", map: "{}" };
  const marked = (code) => (traits.exact && choices.oneIn(4) ? attributes(choices) : "") + code;
  const methods = [
    `construct new(value) {\n_value = ${at("value")}\n${traits.memberKinds.map((kind, index) => `_held${index} = ${at(starts[kind])}`).join("\n")}\n}`,
    "value { _value }",
    "value=(value) { _value = value }",
    `twice { value + ${at("value")} }`,
    `[index] { ${at("index")} }`,
    `+(other) { type.new(${at("_value")} + other) }`,
    "*(other) { Base.new(other) }",
    "- { Derived.new(-_value) }",
    `toString { "<%(${at("_value")})>" }`,
    `iterate(cursor) { ${at("cursor == null ? 1 : cursor < 2 && cursor + 1")} }`,
    `iteratorValue(cursor) { ${at("cursor")} }`,
    ...traits.memberKinds.flatMap((kind, index) => members(scope, kind, index)),
    ...steps(statements, scope, false),
  ];
  return `${marked("class Base")} {\n${methods.map(marked).join("\n")}\n}`;
}

export function derivedClass(statements, outer) {
  const { choices, traits } = outer;
  const scope = outer.with(number("_value"), number("__total"));
  const at = (code) => scope.maybePause(code, 3);
  const overrides = [
    "==(other) { other is Base }",
    `! { ${at("0")} }`,
    `count { ${at("-1")} }`,
    "floor { null }",
    `toString { ${at("super.toString")} + "'" }`,
    `twice { ${at("super")} }`,
    `pass0(value) { ${choices.oneIn(2) ? at("super(value)") : choices.word('"other" 8 null')} }`,
    `made0 { ${traits.hasFibers ? choices.word('"other" 8 [8]') : "super"} }`,
  ];
  const methods = [
    `construct new(value) {\n_value = 3\nsuper(${at("value")})\n__total = ${at("4")}\n}`,
    ...overrides.filter(() => choices.oneIn(4)),
    ...steps(statements, scope, true),
  ];
  return `class Derived is Base {\n${methods.join("\n")}\n}`;
}
