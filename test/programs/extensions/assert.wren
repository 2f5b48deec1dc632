System.print(assert(0) + assert(1, System.print("not evaluated"))) // expect: 1
System.print(Fiber.new { assert(1 >  2) }.try()) // expect: Assertion failed: 1 >  2
System.print(Fiber.new { assert(null, null) }.try()) // expect: Assertion failed: null
System.print(Fiber.new { assert(false, [1]) }.try()) // expect: [1]

class Checker {
  construct new() {}
  check() { assert(false) }
}
class Lenient is Checker {
  construct new() {}
  assert(condition) { "its own" }
}
System.print(Lenient.new().check()) // expect: its own
System.print(Fiber.new { Checker.new().check() }.try()) // expect: Assertion failed: false

var assert = "not reserved"
System.print(assert) // expect: not reserved
