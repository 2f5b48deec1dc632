class Shelf {
  construct new() {}
  [index] { "shelf %(index)" }
  add(item) { "shelved" }
}
var at = Fn.new {|holder, index| Fiber.new { holder[index] }.try() }
{
  var show = Fn.new {|index| System.print(at.call(["a", "b"], index)) }
  show.call(0) // expect: a
  show.call(-1) // expect: b
  show.call(-0) // expect: a
  show.call(2) // expect: Subscript out of bounds.
  show.call(0.5) // expect: Subscript must be an integer.
  show.call("0") // expect: Subscript must be a number or a range.
  show.call(0..1) // expect: [a, b]
  show.call(4294967296) // expect: Subscript out of bounds.
}

{
  var show = Fn.new {|holder| System.print(at.call(holder, 0)) }
  show.call("text") // expect: t
  show.call({ 0: "map" }) // expect: map
  show.call(Shelf.new()) // expect: shelf 0
  show.call(null) // expect: Null does not implement '[_]'.
  show.call(5) // expect: Num does not implement '[_]'.
}

{
  var show = Fn.new {|holder| System.print(Fiber.new { holder.add(1) }.try()) }
  show.call([]) // expect: 1
  show.call(Shelf.new()) // expect: shelved
  show.call("text") // expect: String does not implement 'add(_)'.
}

var list = [1, 2]
System.print(Fiber.new { list[1] = list.removeAt(0) }.try()) // expect: Subscript out of bounds.
var first = list
list.add(list = "replaced")
System.print(first) // expect: [2, replaced]

// The native sort must give way where equal numbers can be told apart.
var zeros = (0..19).map {|n| n % 3 == 0 ? -0 : 0 }.toList
System.print(zeros.sort().join()) // expect: 0-000-000-000-000-000-000-0
System.print((0..19).map {|n| n * 7 % 20 - 0.5 }.toList.sort().take(3).toList) // expect: [-0.5, 0.5, 1.5]

// A list may change its store while a loop is going through it.
var queue = (0...300).map {|n| [n] }.toList
var seen = 0
for (item in queue) {
  for (turn in 1..3) queue.add(queue.removeAt(0))
  seen = seen + item[0]
}
System.print(seen) // expect: 44400
