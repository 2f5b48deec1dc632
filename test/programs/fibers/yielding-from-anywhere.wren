var Pause = Fiber

class Slow is Sequence {
  construct new() { Pause.yield("construct") }
  +(other) { Pause.yield("+") }
  ==(other) { Pause.yield("==") }
  [index]=(value) { Pause.yield("[]=") }
  toString { Pause.yield("toString") || "slow" }
  iterate(cursor) { !cursor && (Pause.yield("iterate") || true) }
  iteratorValue(cursor) { Pause.yield("iteratorValue") }
}

class Slower is Slow {
  construct new() { super() }
}

var pausesOf = Fn.new {|body|
  var fiber = Fiber.new { body.call() && null }
  var pauses = []
  while (!fiber.isDone) pauses.add(fiber.call())
  return pauses[0...-1].join(" ")
}

System.print(pausesOf.call { Slow.new() + (Slow.new()[0] = 1) }) // expect: construct construct []= +
System.print(pausesOf.call { "%(Slow.new()) %([Slow.new()])" }) // expect: construct construct toString toString
System.print(pausesOf.call { Slow.new().map {|value| Fiber.yield("map") }.toList }) // expect: construct iterate iteratorValue map
System.print(pausesOf.call { [1].contains(Slow.new()) }) // expect: construct ==
System.print(pausesOf.call { [3, 1, 2].sort {|a, b| Fiber.yield("%(a)?%(b)") || a < b } }) // expect: 3?2 1?2
System.print(pausesOf.call { System.write({ 1: Slow.new() }) }) // expect: {1: slow}construct toString
System.print(pausesOf.call { Slower.new() }) // expect: construct
