var inner = Fiber.new { Fiber.abort([1, 2]) }
var outer = Fiber.new { inner.call() }
System.print([outer.try(), inner.error, outer.error, outer.isDone]) // expect: [[1, 2], [1, 2], [1, 2], true]
System.print(Fiber.new { inner.call() }.try()) // expect: Cannot call an aborted fiber.
System.print([Fiber.new { Fiber.abort(false) }.try(), Fiber.new { Fiber.abort(null) && "goes on" }.try()]) // expect: [false, goes on]

var late = Fiber.new {
  Fiber.yield("fine so far")
  null.boom
}
System.print([late.try(), late.error, late.try()]) // expect: [fine so far, null, Null does not implement 'boom'.]
System.print(Fiber.new { Fiber.new {|a, b| a } }.try()) // expect: Function cannot take more than one parameter.
