// Each variable here looks like a number until some far-off code makes it something else.
var value = 1
var spoil = Fn.new { value = "one" }
spoil.call()
System.print(value + "!") // expect: one!

var step = 0
for (turn in 1..2) {
  System.print(Fiber.new { step + 1 }.try())
  step = null
}
// expect: 1
// expect: Null does not implement '+(_)'.

class Liar {
  construct new() {}
  static new(count) { 0 }
  count { "many" }
  <(other) { 0 }
  isEmpty { null }
  floor { "basement" }
}
var liar = Liar.new()
System.print(liar.count + "!") // expect: many!
System.print(liar < 1 ? "truthy" : "falsy") // expect: truthy
System.print(!liar.isEmpty) // expect: true
System.print(liar.floor) // expect: basement
System.print(Liar.new(1).abs) // expect: 0

var early = Fn.new { Late + 1 }
System.print(Fiber.new { early.call() }.try()) // expect: Null does not implement '+(_)'.
var Late = 1
