var echo = Fiber.new {|first| [first, Fiber.yield(first + 1)] }
System.print(echo.isDone) // expect: false
System.print(echo.call(1)) // expect: 2
System.print(echo.call("b")) // expect: [1, b]
System.print(echo.isDone) // expect: true

System.print(Fiber.new { echo.call() }.try()) // expect: Cannot call a finished fiber.

var main = Fiber.current
var log = []
var away = Fiber.new {|value|
  log.add(value)
  log.add(main.transfer("back"))
  main.transfer("again")
}
System.print(away.transfer("out")) // expect: back
System.print(away.transfer("resumed")) // expect: again
System.print(log) // expect: [out, resumed]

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
