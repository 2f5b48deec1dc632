// Code that expects numbers must go on rightly, from the middle, when it is handed anything else.
class Formula {
  static of(a, b, c) {
    var steps = []
    for (turn in 1..2) {
      var partial = a * b - c
      steps.add(Fn.new { partial })
      a = partial
    }
    return steps.map {|step| step.call() }.toList
  }
  static repeat(text, count) { text * count }
  static below(a, b) { a < b }
}

class Pair {
  construct new(left, right) {
    _left = left
    _right = right
  }
  left { _left }
  right { _right }
  -(other) { Pair.new(_left - other.left, _right - other.right) }
  toString { "(%(_left) %(_right))" }
}

class Pausing {
  construct new(value) { _value = value }
  -(other) { Fiber.yield(_value) - other }
}

System.print(Formula.of(2, 3, 1)) // expect: [5, 14]
System.print(Formula.repeat("ab", 2)) // expect: abab
System.print(Fiber.new { Formula.of("a", 2, 1) }.try()) // expect: String does not implement '-(_)'.
System.print(Fiber.new { Formula.below(1, null) }.try()) // expect: Right operand must be a number.

var one = Pair.new(1, 1)
System.print(Pair.new(Pair.new(5, 6), 7) - Pair.new(one, 2)) // expect: ((4 5) 5)

var fiber = Fiber.new { Pair.new(Pausing.new("first"), Pausing.new("second")) - one }
System.print([fiber.call(), fiber.call(10), fiber.call(20)]) // expect: [first, second, (9 19)]

// Each level goes on in its whole copy, so those must count the stack too.
var deep = 0
var zero = 0
for (level in 1..30000) {
  deep = Pair.new(deep, level)
  zero = Pair.new(zero, 0)
}
System.print((deep - zero).left.right) // expect: 29999

// The surprise comes in a branch, in a later turn of a loop, after a step that must not be taken twice.
class Tally {
  construct new() { _steps = 0 }
  steps { _steps }
  run(first, second) {
    var factor = first
    var product = null
    while (_steps < 3) {
      _steps = _steps + 1
      if (_steps > 1) product = factor * 2
      if (_steps >= 2) factor = second
    }
    return product
  }
}
var tally = Tally.new()
System.print([tally.run(4, "ab"), tally.steps]) // expect: [abab, 3]
