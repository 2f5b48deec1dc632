// A generator that is moved out of its block must still share the variables that change.
class Ticker {
  construct new() { _ticks = 0 }
  fiberFor(name) {
    var shared = "old"
    var fiber = Fiber.new {
      while (true) Fiber.yield("%(name) %(shared) %(_ticks = _ticks + 1)")
    }
    shared = "new"
    return fiber
  }
}
var ticker = Ticker.new()
var fibers = [ticker.fiberFor("a"), ticker.fiberFor("b")]
for (letter in "cd") fibers.add(Fiber.new { Fiber.yield(letter) })
System.print(fibers.map {|fiber| fiber.call() }.toList) // expect: [a new 1, b new 2, c, d]
