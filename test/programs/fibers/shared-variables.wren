// The rest of a paused call must still share the variables that change with its closures.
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

// Parameters and loop variables can change too, from either side, and each turn or call has its own.
var countFrom = Fn.new {|next|
  var fibers = []
  for (step in 1..2) {
    var unset
    fibers.add(Fiber.new {
      while (true) [0].each { Fiber.yield([next = next + step, unset, unset = step = step * 10]) }
    })
    next = next + 100
  }
  return fibers
}
var counters = countFrom.call(0) + countFrom.call(1000)
{
  var show = Fn.new {|index| System.print(counters[index].call()) }
  show.call(0) // expect: [201, null, 10]
  show.call(1) // expect: [203, null, 20]
  show.call(0) // expect: [213, 10, 100]
  show.call(2) // expect: [1201, null, 10]
}
