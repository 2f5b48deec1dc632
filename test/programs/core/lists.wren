var list = [1, 2, 3]
System.print(list.add(4)) // expect: 4
System.print(list.insert(-1, 5)) // expect: 5
System.print(list.insert(0, 0)) // expect: 0
System.print(list.removeAt(1)) // expect: 1
System.print(list.remove(3)) // expect: 3
System.print(list.remove(9)) // expect: null

System.print(list) // expect: [0, 2, 4, 5]
System.print(list[-1]) // expect: 5
System.print(list[1..2]) // expect: [2, 4]
System.print(list[-1..0]) // expect: [5, 4, 2, 0]
System.print(list[0...0]) // expect: []
System.print(list[4..-1]) // expect: []

list.swap(0, -1)
System.print(list + (7..8)) // expect: [5, 2, 4, 0, 7, 8]
System.print([0] * 2) // expect: [0, 0]
System.print(List.filled(2, "x")) // expect: [x, x]
System.print(list.addAll("é")) // expect: é
System.print(list.indexOf("é")) // expect: 4

System.print([3, 1, 2].sort()) // expect: [1, 2, 3]
System.print(["ccc", "a", "bb"].sort {|a, b| a.count > b.count }) // expect: [ccc, bb, a]

System.print([1..2].indexOf(1..2)) // expect: 0
System.print([0 / 0].contains(0 / 0)) // expect: false
System.print([0].indexOf(-0)) // expect: -1
System.print([1] == [1]) // expect: false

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
