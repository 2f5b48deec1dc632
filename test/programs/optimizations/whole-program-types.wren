// Each of these would print something else if a type that is followed through the program were trusted too far.
class Base {
  construct new() {
    describe()
    _size = 1
  }
  describe() { System.print("size %(_size)") }
  doubled { _size * 2 }
}
class Skipper is Base {
  construct new() {}
}
System.print(Base.new().doubled)
// expect: size null
// expect: 2
System.print(Fiber.new { Skipper.new().doubled }.try()) // expect: Null does not implement '*(_)'.

class Early {
  construct new(stop) {
    if (stop) return
    _count = 1
  }
  next { _count + 1 }
}
System.print(Fiber.new { Early.new(true).next }.try()) // expect: Null does not implement '+(_)'.

// A block that has been through a list may be called with anything.
var twice = Fn.new {|value| value + value }
System.print([twice.call(2), [twice][0].call("a")]) // expect: [4, aa]

// So may one that shared a variable with another.
var either = twice.arity == 1 ? Fn.new {|value| value * 2 } : twice
System.print(either.call([0])) // expect: [0, 0]

// The core library calls methods too.
class Even {
  construct new(value) { _value = value }
  ==(other) { _value + other }
}
System.print([Even.new(1) == 1, ["a"].contains(Even.new("b"))]) // expect: [2, true]

class Joiner is Sequence {
  construct new() {}
  join(separator) { null }
}
System.print("%(Joiner.new().join())") // expect: null

// A class may be reached through its instance.
class Scale {
  construct new() {}
  static by(factor) { factor * 2 }
}
System.print([Scale.by(2), Scale.new().type.by("x")]) // expect: [4, xx]

class Outer {}
System.print(Fiber.new {
  class Outer is Outer {}
}.try()) // expect: Class 'Outer' cannot inherit from a non-class object.

// The value of `super()` is `this`, whose fields are still null.
class Rooted {
  construct new() {}
}
class Sprout is Rooted {
  construct new() {
    super().show()
    _leaf = "green"
  }
  show() { System.print("leaf %(_leaf)") }
}
Sprout.new() // expect: leaf null
