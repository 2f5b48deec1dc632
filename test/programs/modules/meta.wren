import "meta" for Meta

var total = 1
Meta.eval("total = total + 1\nvar added = \"new\"")
System.print([total, Meta.compileExpression("added + \"er\"").call()]) // expect: [2, newer]
System.print(Meta.getModuleVariables("./modules/meta")[-3..-1]) // expect: [turn, next, added]
System.print(Meta.getModuleVariables("meta")[-2..-1]) // expect: [ClassAttributes, Meta]
System.print(Fiber.new { Meta.eval("1 +") }.try()) // expect: Could not compile source code.

var fiber = Fiber.new { Meta.eval("[1].each {|n| total = Fiber.yield(n) }\n") }
System.print([fiber.call(), fiber.call("text"), total + "!"]) // expect: [1, null, text!]

System.print(fiber |> Fn.new {|first, second| second is Fiber }.call(Meta.eval("fiber = 0"), _)) // expect: true

// A block can leave evaluated code as its result, or through a variable.
System.print(Meta.compileExpression("Fn.new {|n| n + 1 }").call().call(1)) // expect: 2
System.print(Meta.compile("{\nvar held = Fn.new {|n| n * 2 }\nreturn held\n}").call().call(2)) // expect: 4
Meta.eval("total = Fn.new {|n| -n }")
System.print(total.call(3)) // expect: -3

// What was an error, or declared a variable, is not remembered.
{
  var show = Fn.new {|n| System.print(Fiber.new { Meta.eval("var once = %(n)") }.try()) }
  show.call(1) // expect: null
  show.call(2) // expect: Could not compile source code.
}

{
  var show = Fn.new {|text| System.print(Fiber.new { Meta.eval("\"%(text)\"") }.try()) }
  show.call("a") // expect: null
  show.call("\\q") // expect: Could not compile source code.
}

{
  var show = Fn.new {|test| System.print(Fiber.new { Meta.eval("assert(%(test))") }.try()) }
  show.call("1 > 2") // expect: Assertion failed: 1 > 2
  show.call("3 > 4") // expect: Assertion failed: 3 > 4
}

// A pipe reads its value first, though evaluated code cannot see what assigns to it.
var turn = 1
var next = Fn.new { turn = turn + 1 }
Meta.eval("System.print(turn |> Fn.new {|a, b| [a, b] }.call(next.call(), _))") // expect: [2, 1]
