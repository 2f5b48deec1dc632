// Makes programs that are dense with the extensions, in many layouts, and that print the order of their effects.
import { Choices } from "./choices.js";

const HELPERS = `class Log {
  static of(value) { [System.write("<%(value)>"), value][1] }
  static pair(a, b) { "%(a)&%(b)" }
}
var Changing = 0
var Join = Fn.new {|a, b = "-", c = "%(a)%(b)"| "(%(a) %(b) %(c))" }
class Box[Kind, Size = Log.of(Kind)] {
  construct new(item: = Size) { _item = item }
  static count { __count = (__count || 0) + 1 }
  item { "%(Kind)/%(_item)" }
}
class Crate[Kind] is Box[Kind, 2] {
  construct new(extra = Kind) {
    _extra = extra
    super(item: Kind)
  }
  item { super + "%(_extra)" }
}`;

const KINDS = ["method", "method", "setter", "subscript", "subscript setter", "subscript call"];

class Generator {
  constructor(seed) {
    this.choices = new Choices(seed);
  }

  /** Space where a line may break. */
  gap() {
    return this.choices.pick([" ", " ", " ", " ", " ", "\n", " // note\n", " /* note */ ", "\n\n"]);
  }

  list(items) {
    const last = items.length > 0 && this.choices.oneIn(5) ? `,${this.gap()}` : "";
    return items.map((item, index) => (index > 0 ? this.gap() : "") + item).join(",") + last;
  }

  parameters(prefix, allowsDefaults) {
    const { choices } = this;
    const count = choices.below(4);
    const [firstLabel, firstDefault] = [choices.below(count + 2), allowsDefaults ? choices.below(count + 2) : count];
    return Array.from({ length: count }, (_, index) => ({
      name: prefix + index,
      label: index < firstLabel ? "" : choices.pick([prefix + index, `to${index}`]),
      hasDefault: index >= firstDefault,
    }));
  }

  declared(parameters, scope) {
    const texts = parameters.map(({ name, label, hasDefault }, index) => {
      const hint = this.choices.pick(["", "", ": Num", ": Map[String, Box[1]]?"]);
      const earlier = parameters.slice(0, index).map((each) => each.name);
      const value = hasDefault ? ` = (${this.expression({ ...scope, names: [...scope.names, ...earlier] }, 1)})` : "";
      return (label === "" ? name : label === name ? `${name}:` : `${label}: ${name}`) + hint + value;
    });
    return this.list(texts);
  }

  given(parameters, scope, depth) {
    const required = parameters.filter(({ hasDefault }) => !hasDefault).length;
    const passed = parameters.slice(0, required + this.choices.below(parameters.length - required + 1));
    return this.list(passed.map(({ label }) => (label && `${label}: `) + this.expression(scope, depth)));
  }

  /** A signature with what is in its brackets, which is the same for a declaration and for a call. */
  spelled({ kind, name, indexes, values }, fill) {
    const head = kind.startsWith("subscript") ? `[${fill(indexes)}]` : name;
    return kind === "subscript" ? head : `${head}${kind.endsWith("setter") ? " = " : ""}(${fill(values)})`;
  }

  call(scope, depth) {
    const method = this.choices.pick(scope.methods);
    const message = this.spelled(method, (parameters) => this.given(parameters, scope, depth));
    return `(${scope.receiver}${message.startsWith("[") ? "" : "."}${message})`;
  }

  pipe(scope, depth) {
    const next = (inner = scope) => this.expression(inner, depth);
    const stage = () =>
      this.choices.pick([
        () => "Join",
        () => `Join(${this.list([next()])})`,
        () => `Join(${this.list([next(), "_"])})`,
        () => "Log.pair(_, _)",
        () => `Log.of(Join)`,
        () => `assert(_, ${next()})`,
        () => this.block(scope, depth),
      ])();
    const start = this.choices.oneIn(5) ? `(${this.list([next(), next()])}) |> Join` : next();
    return `(${[start, ...this.choices.times(1, 3, stage)].reduce((left, right) => `${left}${this.gap()}|>${this.gap()}${right}`)})`;
  }

  block(scope, depth) {
    const [first, second] = [`x${scope.names.length}`, `y${scope.names.length}`];
    const optional = `${second} = (${this.expression({ ...scope, names: [...scope.names, first] }, 0)})`;
    const names = this.choices.oneIn(2) ? [first] : [first, second];
    const body = this.expression({ ...scope, names: [...scope.names, ...names] }, depth);
    const head = `|${this.list([`${first}: Num`, optional].slice(0, names.length))}|${this.choices.pick(["", " -> Num"])}`;
    return this.choices.oneIn(3) ? `{${head}\nreturn ${body}\n}` : `{${head} ${body} }`;
  }

  expression(scope, depth) {
    const { choices } = this;
    const atom = () => choices.pick([...scope.names, "Changing", "1", '"a\\%"', "(Changing = Changing + 1)"]);
    if (depth === 0) return choices.oneIn(3) ? `Log.of(${atom()})` : atom();
    const next = () => this.expression(scope, depth - 1);
    return choices.pick([
      next,
      () => (scope.methods.length > 0 ? this.call(scope, depth - 1) : next()),
      () => (scope.methods.length > 0 ? this.call(scope, depth - 1) : next()),
      () => this.pipe(scope, depth - 1),
      () => `Fn.new ${this.block(scope, depth - 1)}.call(${this.list([next()])})`,
      () =>
        `assert(${this.list([choices.oneIn(12) ? `${next()} == null` : next(), next()].slice(0, 1 + choices.below(2)))})`,
      () => `${choices.pick(["Box[1]", "Box[1, 2,]", "Crate[3]", "Crate[4]"])}.${choices.pick(["new().item", "name"])}`,
    ])();
  }

  /** Each method calls only those before it, so every program ends. */
  classOf(name, parent) {
    const { choices } = this;
    const methods = [...(parent?.methods ?? [])];
    const scope = () => ({ names: ["_state"], methods: methods.slice(-2), receiver: "this" });
    const report = (parameters) => `"%([${parameters.map((each) => each.name).join(", ")}])"`;
    const values = this.parameters("p", true);
    const plain = { names: [], methods: [] };
    const superCall = parent ? `super(${this.given(parent.values, plain, 1)})\n` : "";
    const members = [
      `construct new(${this.declared(values, plain)}) {\n${superCall}_state = Log.of(${report(values)})\n}`,
    ];
    for (const kind of choices.times(1, 3, () => choices.pick(KINDS))) {
      const isSubscript = kind.startsWith("subscript");
      if (isSubscript && methods.some((each) => each.kind === kind)) continue;
      const method = {
        kind,
        name: `m${methods.length}`,
        indexes: isSubscript ? this.parameters("i", true) : [],
        values: kind === "subscript" ? [] : this.parameters("v", !kind.endsWith("setter")),
      };
      const head = this.spelled(method, (parameters) => this.declared(parameters, scope()));
      members.push(
        `${head} { ${report([...method.indexes, ...method.values])} + "%(${this.expression(scope(), 1)})" }`,
      );
      methods.push(method);
    }
    const body = members.map((member) => `${member}${choices.pick(["\n", "\n\n", "\n// note\n"])}`).join("");
    return { name, values, methods, code: `class ${name}${parent ? ` is ${parent.name}` : ""} {\n${body}}` };
  }

  program() {
    const first = this.classOf("First");
    const second = this.classOf("Second", first);
    const { name, values, methods, code } = this.classOf("Third", second);
    const scope = { names: [], methods, receiver: "object" };
    const object = `var object: ${name} = ${name}.new(${this.given(values, { names: [], methods: [] }, 0)})`;
    const trial = () => `System.print(Fiber.new {\n${object}\nreturn ${this.expression(scope, 2)}\n}.try())`;
    const trials = this.choices.times(3, 5, trial);
    const imports = 'import "./library" for Log, Join, Box, Crate, Changing, Second';
    return {
      library: `${[HELPERS, first.code, second.code].join("\n")}\n`,
      main: `${[imports, code, ...trials].join("\n")}\n`,
    };
  }
}

/** The sources of a program's modules, by their file names without the extension. It starts at `main`. */
export const generateExtendedProgram = (seed) => new Generator(seed).program();
