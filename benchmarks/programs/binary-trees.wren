// Allocation: many short-lived trees beside one that stays.
class Node {
  construct new(left, right) {
    _left = left
    _right = right
  }

  static grow(height) { height == 0 ? new(null, null) : new(grow(height - 1), grow(height - 1)) }

  size { _left == null ? 1 : 1 + _left.size + _right.size }
}

var keeper = Node.grow(17)
for (height in [4, 8, 12, 15]) {
  var nodes = 0
  for (tree in 0...(1 << (22 - height))) nodes = nodes + Node.grow(height).size
  System.print("%(height) %(nodes)")
}
System.print(keeper.size)
