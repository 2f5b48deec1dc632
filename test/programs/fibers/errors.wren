var inner = Fiber.new { Fiber.abort([1, 2]) }
var outer = Fiber.new { inner.call() }
System.print(outer.try()) // expect: [1, 2]
System.print(inner.error) // expect: [1, 2]
System.print(outer.error) // expect: [1, 2]
System.print(outer.isDone) // expect: true

System.print(Fiber.new { inner.call() }.try()) // expect: Cannot call an aborted fiber.
System.print(Fiber.new { Fiber.abort(false) }.try()) // expect: false
System.print(Fiber.new { Fiber.abort(null) && "goes on" }.try()) // expect: goes on

var late = Fiber.new {
  Fiber.yield("fine so far")
  null.boom
}
System.print(late.try()) // expect: fine so far
System.print(late.error) // expect: null
System.print(late.try()) // expect: Null does not implement 'boom'.

System.print(Fiber.new { Fiber.new {|a, b| a } }.try()) // expect: Function cannot take more than one parameter.
