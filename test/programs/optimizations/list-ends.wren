// A literal index from the end, and `removeAt(-1)`, on whatever may come in place of a long enough list.
class Other {
  static [index] { "at %(index)" }
  static [index]=(value) { "set %(index)" }
  static removeAt(index) { "without %(index)" }
}

var uses = [
  Fn.new {|list| list[-1] },
  Fn.new {|list| list[-2] = "new" },
  Fn.new {|list| list[-0] },
  Fn.new {|list| [list.removeAt(-1), list] }
]
for (list in [[1, 2, 3], [null], [], "abc", Other, null]) {
  System.print(uses.map {|use| Fiber.new { use.call(list) }.try() }.join(" | "))
}
// expect: 3 | new | 1 | [3, [1, new]]
// expect: null | Subscript out of bounds. | null | [null, []]
// expect: Subscript out of bounds. | Subscript out of bounds. | Subscript out of bounds. | Index out of bounds.
// expect: c | String does not implement '[_]=(_)'. | a | String does not implement 'removeAt(_)'.
// expect: at -1 | set -2 | at -0 | [without -1, Other]
// expect: Null does not implement '[_]'. | Null does not implement '[_]=(_)'. | Null does not implement '[_]'. | Null does not implement 'removeAt(_)'.
