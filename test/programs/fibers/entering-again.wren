// A paused call is entered again from its start, and must find its way back with nothing done twice.
var drain = Fn.new {|body|
  var fiber = Fiber.new { body.call() }
  var last = fiber.call()
  while (!fiber.isDone) last = fiber.call(last)
  return last
}
var echo = Fn.new {|value| Fiber.yield(value) }

// Each turn of a loop has its own variables, on either side of a pause.
var closures = drain.call {
  var made = []
  for (turn in 1..3) {
    var doubled = echo.call(turn * 2)
    made.add(Fn.new { [turn, doubled] })
    echo.call(null)
  }
  return made
}
System.print(closures.map {|closure| closure.call() }.toList) // expect: [[1, 2], [2, 4], [3, 6]]

// Two blocks use one name.
var namesakes = drain.call {
  var first
  {
    var name = echo.call("inner")
    first = Fn.new { name }
  }
  var name = echo.call("outer")
  return [first.call(), name]
}
System.print(namesakes) // expect: [inner, outer]

// A condition is not asked again, though its answer has changed.
var branch = drain.call {
  var state = [true]
  if (state[0]) {
    state[0] = false
    return echo.call("taken")
  }
  return "not taken"
}
System.print(branch) // expect: taken

// The method that paused goes on, and not its override.
class Plain {
  construct new() {}
  describe(wait) { "plain " + wait.call("done") }
}
class Fancy is Plain {
  construct new() {}
  describe(wait) { "fancy " + super.describe(wait) }
}
System.print(drain.call { Fancy.new().describe(echo) }) // expect: fancy plain done
