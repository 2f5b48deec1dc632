// Recursion that yields at every leaf of a small tree.
class Tree {
  static of(height) { height == 0 ? 1 : [of(height - 1), of(height - 1)] }

  static walk(tree) {
    if (tree is List) {
      walk(tree[0])
      walk(tree[1])
    } else {
      Fiber.yield(tree)
    }
  }
}

var tree = Tree.of(9)
var leaves = 0
for (round in 1..12000) {
  var walker = Fiber.new { Tree.walk(tree) }
  while (walker.call()) leaves = leaves + 1
}
System.print(leaves)
