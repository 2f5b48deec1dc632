var walk = Fn.new {|from, to|
  var seen = []
  for (n in from..to) if (seen.add(n) && seen.count == 4) break
  seen.add("|")
  for (n in from...to) if (seen.add(n) && seen.count == 9) break
  return seen.join(" ")
}
System.print(walk.call(1, 3)) // expect: 1 2 3 | 1 2
System.print(walk.call(3, 1)) // expect: 3 2 1 | 3 2
System.print(walk.call(2, 2)) // expect: 2 |
System.print(walk.call(0.5, 2)) // expect: 0.5 1.5 | 0.5 1.5
System.print(walk.call(0, 0 / 0)) // expect: 0 -1 -2 -3 | 0 -1 -2 -3

System.print(Fiber.new { walk.call(1, "2") }.try()) // expect: Right hand side of range must be a number.
System.print(Fiber.new { walk.call(null, 2) }.try()) // expect: Null does not implement '..(_)'.

var limit = 3
for (n in 0...limit) {
  limit = 0
  n = n * 10
  System.write(n)
}
for (n in 1...[].count) System.write(" down %(n)")
System.print() // expect: 01020 down 1

var queue = [1]
for (n in queue) if (n < 4) queue.add(n + 1)
for (n in queue) System.write(queue.removeAt(0))
for (n in queue) System.write(queue.clear())
System.print() // expect: 12null

// An end that is a constant or an outer counter shows the direction, but only if it cannot be below the start.
var one = 1
var turns = []
for (outer in one..0) for (inner in 1..outer) turns.add(inner)
for (outer in 0..one) for (inner in 0...outer) turns.add(inner)
var moved = 5
moved = -1
for (step in 0..moved) turns.add(step)
System.print(turns) // expect: [1, 1, 0, 0, 0, -1]

// Adding 1 does not move a number this large.
for (vast in 9007199254740992..9007199254740992) System.print("once") // expect: once
