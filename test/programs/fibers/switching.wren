var echo = Fiber.new {|first| [first, Fiber.yield(first + 1)] }
System.print([echo.isDone, echo.call(1), echo.call("b"), echo.isDone]) // expect: [false, 2, [1, b], true]
System.print(Fiber.new { echo.call() }.try()) // expect: Cannot call a finished fiber.

var main = Fiber.current
var log = []
var away = Fiber.new {|value|
  log.add(value)
  log.add(main.transfer("back"))
  main.transfer("again")
}
System.print([away.transfer("out"), away.transfer("resumed"), log]) // expect: [back, again, [out, resumed]]
System.print(Fiber.new { main.call() }.try()) // expect: Cannot call root fiber.
System.print(Fiber.new { Fiber.current.call() }.try()) // expect: Fiber has already been called.

var victim = Fiber.new {
  var target = Fiber.current
  Fiber.new { target.transferError("sent") }.transfer()
}
System.print([victim.try(), victim.error]) // expect: [sent, sent]

System.print("suspending") // expect: suspending
Fiber.new { Fiber.suspend() }.call()
System.print("never")
