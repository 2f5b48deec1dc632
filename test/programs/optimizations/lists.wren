class Shelf {
  construct new() {}
  [index] { "shelf %(index)" }
  add(item) { "shelved" }
}
var at = Fn.new {|holder, index| Fiber.new { holder[index] }.try() }
System.print([0, -1, -0, 2, 0.5, "0", 0..1, 4294967296].map {|index| at.call(["a", "b"], index) }.toList) // expect: [a, b, a, Subscript out of bounds., Subscript must be an integer., Subscript must be a number or a range., [a, b], Subscript out of bounds.]
System.print(["text", { 0: "map" }, Shelf.new(), null, 5].map {|holder| at.call(holder, 0) }.toList) // expect: [t, map, shelf 0, Null does not implement '[_]'., Num does not implement '[_]'.]
System.print([[], Shelf.new(), "text"].map {|holder| Fiber.new { holder.add(1) }.try() }.toList) // expect: [1, shelved, String does not implement 'add(_)'.]

var list = [1, 2]
System.print(Fiber.new { list[1] = list.removeAt(0) }.try()) // expect: Subscript out of bounds.
var first = list
list.add(list = "replaced")
System.print(first) // expect: [2, replaced]

// The native sort must give way where equal numbers can be told apart.
var zeros = (0..19).map {|n| n % 3 == 0 ? -0 : 0 }.toList
System.print(zeros.sort().join()) // expect: 0-000-000-000-000-000-000-0
System.print((0..19).map {|n| n * 7 % 20 - 0.5 }.toList.sort().take(3).toList) // expect: [-0.5, 0.5, 1.5]
