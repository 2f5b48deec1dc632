import "meta" for Meta

var total = 1
Meta.eval("total = total + 1\nvar added = \"new\"")
System.print([total, Meta.compileExpression("added + \"er\"").call()]) // expect: [2, newer]
System.print(Meta.getModuleVariables("./modules/meta")[-3..-1]) // expect: [total, fiber, added]
System.print(Meta.getModuleVariables("meta")[-2..-1]) // expect: [ClassAttributes, Meta]
System.print(Fiber.new { Meta.eval("1 +") }.try()) // expect: Could not compile source code.

var fiber = Fiber.new { Meta.eval("[1].each {|n| total = Fiber.yield(n) }\n") }
System.print([fiber.call(), fiber.call("text"), total + "!"]) // expect: [1, null, text!]

System.print(fiber |> Fn.new {|first, second| second is Fiber }.call(Meta.eval("fiber = 0"), _)) // expect: true
