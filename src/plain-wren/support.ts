// The class behind blocks with defaults and classes with parameters. Each module that needs it has a copy, since a
// library's relative imports do not work from `wren_modules`. It is compiled by `Meta`, and so takes two lines there.
import { MAX_PARAMETERS } from "../diagnostics/limits.js";
import { stringLiteral } from "./context.js";
import type { Draft } from "./draft.js";

function forEachCount(from: number, line: (names: string[]) => string): string {
  const names = [..."abcdefghijklmnopqrstuvwxyz"];
  return Array.from({ length: MAX_PARAMETERS + 1 - from }, (_, index) => line(names.slice(0, from + index))).join("\n");
}

const compact = (source: string): string => source.replace(/\n\s*/g, "\n");

/** The object that a class with parameters is. It is compiled for each, so that it has that name. */
const FAMILY = compact(`Fn.new {
  class Family {
    static bind(builder) { [__builder = builder, __built = {}] && this }
    static at0() { find([]) }
    ${forEachCount(1, (names) => `static [${names}] { find([${names}]) }`)}
    static find(given) {
      if (!__builder.accepts(given.count)) {
        Fiber.abort("%(type) does not implement '[%((["_"] * given.count).join(","))]'.")
      }
      var values = __builder.complete(given)
      var level = values.take(values.count - 1).reduce(__built) {|map, key| map[key] = map[key] || {} }
      return level[values[-1]] || (level[values[-1]] = __builder.build(values))
    }
  }
  return Family
}.call()`);

/** An instance stands for a function with defaults. `completions` has a function for each shorter call. */
const supportSource = (meta: string): string => `Fn.new {
  class Support {
    construct fn(completions, full) {
      _completions = completions
      _full = full
    }
    arity { _full.arity - _completions.count }
    type { Fn }
    is(type) { _full is type }
    toString { "<fn>" }
    ${forEachCount(0, (names) => `call(${names}) { apply(_full, complete([${names}])) }`)}
    forFiber { arity > 1 ? _full : Fn.new {|value| arity == 0 && null == value ? call() : call(value) } }

    accepts(count) { arity <= count && count <= _full.arity }
    complete(given) {
      if (given.count < arity) Fiber.abort("Function expects more arguments.")
      if (given.count >= _full.arity) return given.take(_full.arity).toList
      return apply(_completions[given.count - arity], given)
    }
    apply(fn, values) {
      ${forEachCount(0, ({ length }) => `if (values.count == ${length}) return fn.call(${Array.from({ length }, (_, index) => `values[${index}]`)})`)}
    }
    build(values) { apply(_full, values) }

    static family(name, completions, full) {
      return ${meta}.compileExpression(${stringLiteral(FAMILY)}.replace("Family", name)).call().bind(fn(completions, full))
    }
  }
  return Support
}.call()`;

export const supportName = (draft: Draft): string => draft.freshName("Support");

export function supportLines(draft: Draft): string[] {
  const meta = draft.freshName("Meta");
  const source = stringLiteral(compact(supportSource(meta)));
  return [
    `import "meta" for Meta as ${meta}`,
    `var ${supportName(draft)} = ${meta}.compileExpression(${source}).call()`,
  ];
}
