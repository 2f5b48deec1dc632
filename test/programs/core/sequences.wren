var digits = 0..9
System.print([digits.from, digits.to, digits.isInclusive, (3...1).toList, (1...1).toList, (0.5..2).toList]) // expect: [0, 9, true, [3, 2], [], [0.5, 1.5]]
System.print([digits == 0..9, Object.same(digits, 0..9), digits != 0...9, (5..2).min]) // expect: [true, true, true, 2]
System.print(digits.skip(2).where {|n| n % 2 == 1 }.map {|n| n * n }.take(3).toList) // expect: [9, 25, 49]
System.print([digits.count, digits.count {|n| n > 6 }, digits.contains(4), digits.join(), "abc".join("-")]) // expect: [10, 3, true, 0123456789, a-b-c]
System.print([digits.all {|n| n }, digits.any {|n| n > 3 && "found" }, [].all { false }, [].any { true }]) // expect: [9, found, true, false]
System.print([digits.reduce {|a, b| a + b }, digits.reduce("") {|a, b| "%(b)" + a }]) // expect: [45, 9876543210]
System.print(Fiber.new { [].reduce {|a, b| a } }.try()) // expect: Can't reduce an empty sequence.
System.print(Fiber.new { digits.take(1.5) }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { digits.join(1) }.try()) // expect: Right operand must be a string.

class Contrary {
  construct new() {}
  ! { true }
  is(type) { true }
  isInteger { true }
  <(other) { false }
}
// The core library asks an object, where it could have looked.
System.print([[Contrary.new(), 1].all {|verdict| verdict }, digits.take(Contrary.new()).type]) // expect: [instance of Contrary, TakeSequence]
