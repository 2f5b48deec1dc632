// A send to an unknown receiver is linked only to the classes that have escaped. Each here does so in its own way.
var hide = Fn.new {|value| [value][0] }

class ByType {
  construct new() {}
  static origin { "type" }
}
System.print(hide.call(ByType.new()).type.origin) // expect: type

class Parent {
  static origin { "supertype" }
}
class Child is Parent {}
System.print(Child.supertype.origin) // expect: supertype

class Countdown is Sequence {
  construct new() {}
  iterate(left) { left == 1 ? false : (left || 4) - 1 }
  iteratorValue(left) { left }
}
System.print(Countdown.new().toList) // expect: [3, 2, 1]

class BySuper is Sequence {
  construct new() {}
  iterate(cursor) { !cursor }
  iteratorValue(cursor) { "super" }
  toList { super.toList }
}
System.print(BySuper.new().toList) // expect: [super]

class Base {
  share { [this][0].origin }
}
class ByThis is Base {
  construct new() {}
  origin { "this" }
}
System.print(ByThis.new().share) // expect: this

class ByFiber {
  construct new() {}
  origin { "fiber" }
}
System.print(Fiber.new { Fiber.yield(ByFiber.new()) }.call().origin) // expect: fiber

class Visitor {
  construct new() {}
  call(item) { System.print("visit %(item)") }
}
[1].each(Visitor.new()) // expect: visit 1

// More blocks than one variable is followed for.
var chosen = Fn.new { 0 }
var all = []
for (turn in 1..8) {
  if (turn == 2) chosen = Fn.new { 2 }
  if (turn == 3) chosen = Fn.new { 3 }
  if (turn == 4) chosen = Fn.new { 4 }
  if (turn == 5) chosen = Fn.new { 5 }
  if (turn == 6) chosen = Fn.new { 6 }
  if (turn == 7) chosen = Fn.new { "seven" }
  if (turn == 8) chosen = Fn.new { Fiber.yield("eight") }
  all.add(Fiber.new { chosen.call() }.call())
}
System.print(all) // expect: [0, 2, 3, 4, 5, 6, seven, eight]
