var list = [1, 2, 3]
System.print([list.add(4), list.insert(-1, 5), list.insert(0, 0), list.removeAt(1), list.remove(3), list.remove(9)]) // expect: [4, 5, 0, 1, 3, null]
System.print([list, list[-1], list[1..2], list[-1..0], list[0...0], list[4..-1]]) // expect: [[0, 2, 4, 5], 5, [2, 4], [5, 4, 2, 0], [], []]
list.swap(0, -1)
System.print([list + (7..8), [0] * 2, List.filled(2, "x"), list.addAll("é"), list.indexOf("é")]) // expect: [[5, 2, 4, 0, 7, 8], [0, 0], [x, x], é, 4]
System.print([[3, 1, 2].sort(), ["ccc", "a", "bb"].sort {|a, b| a.count > b.count }]) // expect: [[1, 2, 3], [ccc, bb, a]]
System.print([[1..2].indexOf(1..2), [0 / 0].contains(0 / 0), [0].indexOf(-0), [1] == [1]]) // expect: [0, false, -1, false]
System.print([list.clear(), list, list.isEmpty]) // expect: [null, [], true]
System.print(Fiber.new { list[0] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { list.insert(2, 0) }.try()) // expect: Index out of bounds.
System.print(Fiber.new { [1][0..2] }.try()) // expect: Range end out of bounds.
System.print(Fiber.new { List.filled(-1, 0) }.try()) // expect: Size cannot be negative.
System.print(Fiber.new { ["b", "a"].sort() }.try()) // expect: String does not implement '<(_)'.

// Short and long stretches are moved in different ways.
for (size in [4, 40]) {
  var numbers = (0...size).toList
  numbers.insert(1, numbers.removeAt(2))
  numbers.insert(-2, numbers.removeAt(-1))
  System.print([numbers.count, numbers[0..2], numbers[-2..-1]])
}
// expect: [4, [0, 2, 3], [3, 1]]
// expect: [40, [0, 2, 1], [39, 38]]
System.print([([0] + [1] * 3).count, ([0] + [1] * 5000).count, [[], 1..2].indexOf(1..2), [[]].indexOf([])])
// expect: [4, 5001, 1, -1]
