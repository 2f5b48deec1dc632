// A site that has seen only numbers must still send to anything else.
class Vector {
  construct new() {}
  +(other) { "added" }
  *(other) { this }
  %(other) { "wrapped" }
  - { "negated" }
}
var add = Fn.new {|a, b| a + b }
System.print(add.call(1, 2)) // expect: 3
System.print(add.call("a", "b")) // expect: ab
System.print(add.call([1], [2])) // expect: [1, 2]
System.print(add.call(Vector.new(), 1)) // expect: added
System.print(-Vector.new()) // expect: negated

System.print(Fiber.new { add.call(1, "2") }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { add.call("1", 2) }.try()) // expect: Right operand must be a string.

var wrap = Fn.new {|a, b, modulus| a * b % modulus }
System.print(wrap.call(2e9, 16807, 2147483647)) // expect: 1585957156
System.print(wrap.call(2e9, 2e9, 7)) // expect: 4
System.print(wrap.call(-3e9, 7, 1000)) // expect: -0
System.print(wrap.call(3e9, 0.7, 0.25)) // expect: 0.24999976158142

System.print(wrap.call(3e9, 1.000001, 7)) // expect: 0.99999952316284
System.print(wrap.call(3e9, 1, 0)) // expect: nan
System.print(wrap.call(3e9, 1, -7)) // expect: 4
System.print(wrap.call(-1, 0, 5)) // expect: -0
System.print(wrap.call(Vector.new(), 1, 1)) // expect: wrapped

// A number past 2 ** 63 has no low bits, however it reaches a variable that began small.
var huge = 9223372036854779904
var mask = 1
var copy = mask
var seen = []
for (turn in 1..3) {
  seen.add((copy + 1) | 0)
  copy = mask
  mask = huge
}
for (counter in huge..huge) if (seen.add(counter | 0)) break
System.print(seen) // expect: [2, 2, 0, 0]

// A floored quotient is the same on both sides of each bound of the integer way.
var tenth = Fn.new {|n| (n / 10).floor }
var tenths = []
for (step in 0..1) {
  var edge = step * 2147483647
  tenths.addAll([tenth.call(edge - 1), tenth.call(edge), tenth.call(edge + 0.5), tenth.call(edge + 13)])
}
System.print(tenths) // expect: [-1, 0, 0, 1, 214748364, 214748364, 214748364, 214748366]
System.print(tenth.call(-0)) // expect: -0
System.print(tenth.call(0 / 0)) // expect: nan
System.print(tenth.call(1 / 0)) // expect: infinity
System.print(tenth.call(9.99)) // expect: 0

// So is a remainder, on the integer way and off it.
var rest = Fn.new {|n, d| [n % d, n % 4, n % 4294967296, n % 1.5] }
System.print(rest.call(-8, 4)) // expect: [-0, -0, -8, -0.5]
System.print(rest.call(-0, 3)) // expect: [-0, -0, -0, -0]
System.print(rest.call(7, 0)) // expect: [nan, 3, 7, 1]
System.print(rest.call(2.5, 1 / 0)) // expect: [2.5, 2.5, 2.5, 1]
System.print(rest.call(-2147483648, -1)) // expect: [-0, -0, -2147483648, -0.5]
System.print(rest.call(4294967299, 2.5)) // expect: [1.5, 3, 3, 1]
