// A function counts the stack that it takes. If it counts too little, the host's runs out first.
import { describe, expect, test } from "vitest";
import { linesOf } from "../support/run-wren.js";

const times = (count, lineFor) => Array.from({ length: count }, (_, index) => lineFor(index));
const DEPTH = 20_000;

describe.each([
  ["closed", {}],
  ["open", { isApart: true }],
])("a %s program recurses deeply through", (_, options) => {
  const expectDepth = async (source) => expect(await linesOf(source, options)).toEqual([`${DEPTH}`]);

  test("a method with many branches", () =>
    expectDepth(`class Tree {
  static size(node) {
    ${times(40, (kind) => `if (node[0] == ${kind}) return size(node[1]) + size(node[2])`).join("\n")}
    return node[1]
  }
}
var tree = ["leaf", 0]
for (level in 1..${DEPTH}) tree = [39, tree, ["leaf", 1]]
System.print(Tree.size(tree))`));

  test("a method whose calls have many arguments", () => {
    const zeros = times(14, () => "0").join(",");
    return expectDepth(`class Wide {
  static last(${times(15, (index) => `p${index}`).join(",")}) { p14 }
  static count(left) { left > 0 ? count(left - 1) + 1 : last(${zeros}, last(${zeros}, last(${zeros}, 0))) }
}
System.print(Wide.count(${DEPTH}))`);
  });

  test("an operator that expects numbers, and has many variables", () =>
    expectDepth(`class Link {
  construct new(next) { _next = next }
  +(amount) {
    ${times(40, (index) => `var v${index} = amount`).join("\n")}
    var total = _next + amount
    return [total + 1, ${times(40, (index) => `v${index}`).join(", ")}][0]
  }
}
var chain = 0
for (link in 1..${DEPTH}) chain = Link.new(chain)
System.print(chain + 0)`));

  test("long evaluated code", () =>
    expectDepth(`import "meta" for Meta
var depth = 0
var again = Meta.compile("""
depth = depth + 1
${times(60, () => "if (depth < 0) System.print(depth + depth * depth)").join("\n")}
if (depth < ${DEPTH}) again.call()
""")
again.call()
System.print(depth)`));
});
