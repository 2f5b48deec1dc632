// In a large program each method is analysed alone, so it must allow for what the others do to what they share.
var Count = 1
var Step = Fn.new {|amount| amount + 1 }
var Late = 2

class Shared {
  construct new() { _value = 1 }
  static rename() { Count = "many" }
  static step() { Step.call("a") }
  static unset { Unset }
  static remember() { __kept = Fn.new {|amount| amount + amount } }
  static recall(amount) { __kept.call(amount) }
  twice {
    _value = 2
    spoil()
    return _value + _value
  }
  spoil() { _value = "ab" }
  static pause() {
    Late = Fiber.yield()
  }
}

Shared.rename()
System.print(Count + "!") // expect: many!
System.print(Step.call(1)) // expect: 2
System.print(Fiber.new { Shared.step() }.try()) // expect: Right operand must be a string.
System.print(Shared.unset == null) // expect: true
var Unset = 3
Shared.remember()
System.print(Shared.recall("x")) // expect: xx
System.print(Shared.new().twice) // expect: abab

var fiber = Fiber.new {
  Shared.pause()
  return Late * 2
}
fiber.call()
System.print(fiber.call("-")) // expect: --
