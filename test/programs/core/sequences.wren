var digits = 0..9
System.print(digits.from) // expect: 0
System.print(digits.to) // expect: 9
System.print(digits.isInclusive) // expect: true
System.print((3...1).toList) // expect: [3, 2]
System.print((1...1).toList) // expect: []
System.print((0.5..2).toList) // expect: [0.5, 1.5]

System.print(digits == 0..9) // expect: true
System.print(Object.same(digits, 0..9)) // expect: true
System.print(digits != 0...9) // expect: true
System.print((5..2).min) // expect: 2

System.print(digits.skip(2).where {|n| n % 2 == 1 }.map {|n| n * n }.take(3).toList) // expect: [9, 25, 49]
System.print(digits.count) // expect: 10
System.print(digits.count {|n| n > 6 }) // expect: 3
System.print(digits.contains(4)) // expect: true
System.print(digits.join()) // expect: 0123456789
System.print("abc".join("-")) // expect: a-b-c

System.print(digits.all {|n| n }) // expect: 9
System.print(digits.any {|n| n > 3 && "found" }) // expect: found
System.print([].all { false }) // expect: true
System.print([].any { true }) // expect: false

System.print(digits.reduce {|a, b| a + b }) // expect: 45
System.print(digits.reduce("") {|a, b| "%(b)" + a }) // expect: 9876543210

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
System.print([Contrary.new(), 1].all {|verdict| verdict }) // expect: instance of Contrary
System.print(digits.take(Contrary.new()).type) // expect: TakeSequence
