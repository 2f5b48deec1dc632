// No class here overrides `is`, so it can be JavaScript's `instanceof` where the class is certain.
class Animal {
  construct new() {}
}
class Bird is Animal {
  construct new() {}
}
var values = [Animal.new(), Bird.new(), Bird, [], "text", null]
System.print(values.map {|value| value is Animal }.toList) // expect: [true, true, false, false, false, false]
System.print(values.map {|value| value is List }.toList) // expect: [false, false, false, true, false, false]

System.print(Fiber.new { 1 is Later }.try()) // expect: Right operand must be a class.
class Later {}

class Replaced {}
Replaced = Num
System.print(1 is Replaced) // expect: true
