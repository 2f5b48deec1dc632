// A variable's name by itself gives a function that reads the variable at each call.
import "meta" for Meta

var changing = 1
var read = Meta.compileExpression("changing")
changing = 2
System.print([read.call(), Fiber.new(read).call(), read.arity]) // expect: [2, 2, 0]
System.print(Meta.compileExpression("later").call()) // expect: null
var later = 3
System.print(Meta.compile("changing").call()) // expect: null
