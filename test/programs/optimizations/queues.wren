// A long list that is often changed at its front becomes a deque, which every fast path must notice.
var churned = Fn.new {
  var list = (0...200).map {|n| "%(n)" }.toList
  for (turn in 0...200) list.add(list.removeAt(0))
  return list
}

var queue = churned.call()
queue[1] = "one"
queue.add("last")
System.print(queue.count) // expect: 201
System.print(queue[0]) // expect: 0
System.print(queue[1]) // expect: one
System.print(queue[-1]) // expect: last
System.print(queue.isEmpty) // expect: false

System.print(churned.call()[197..-1]) // expect: [197, 198, 199]
System.print(churned.call().indexOf("150")) // expect: 150
System.print((["x"] + churned.call()).count) // expect: 201
System.print(churned.call().map {|text| text.count }.reduce {|sum, count| sum + count }) // expect: 490
System.print(Fiber.new { churned.call()[200] }.try()) // expect: Subscript out of bounds.

// The list changes its form in the middle of a loop over it.
var shrinking = (0...30000).map {|n| [n] }.toList
var visited = 0
for (item in shrinking) {
  visited = visited + item[0]
  for (turn in 1..99) if (!shrinking.isEmpty) shrinking.removeAt(0)
}
System.print([visited, shrinking.count]) // expect: [4485000, 300]

var maybe = [churned.call(), 1..3, null]
for (sequence in maybe.take(2)) {
  var turns = 0
  for (item in sequence) turns = turns + 1
  System.print(turns)
}
// expect: 200
// expect: 3
