// Recursion that yields at every leaf: two trees of different shapes are compared, leaf by leaf.
class Tree {
  static build(first, count, share) {
    if (count == 1) return first
    var left = (count * share).floor.max(1)
    return [build(first, left, share), build(first + left, count - left, share)]
  }

  static walk(tree) {
    if (tree is List) {
      walk(tree[0])
      walk(tree[1])
    } else {
      Fiber.yield(tree)
    }
  }
}

var even = Tree.build(0, 50000, 0.5)
var leaning = Tree.build(0, 50000, 0.3)
var matches = 0
for (round in 1..170) {
  var left = Fiber.new { Tree.walk(even) }
  var right = Fiber.new { Tree.walk(leaning) }
  while (!left.isDone) if (left.call() == right.call()) matches = matches + 1
}
System.print(matches)
