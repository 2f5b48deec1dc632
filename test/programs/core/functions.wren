var pair = Fn.new {|a, b| [a, b] }
System.print(pair) // expect: <fn>
System.print(pair.arity) // expect: 2
System.print(pair.call(1, 2)) // expect: [1, 2]
System.print(pair.call(1, 2, 3)) // expect: [1, 2]
System.print(Fn.new {}.call()) // expect: null

System.print(Fn.new {|a, b, c, d, e| e }.call(1, 2, 3, 4, 5)) // expect: 5
System.print(Fiber.new { pair.call(1) }.try()) // expect: Function expects more arguments.
System.print(Fiber.new { Fn.new(1) }.try()) // expect: Argument must be a function.

class Odd {
  construct new() {}
  toString { 1 }
}
System.print(Odd.new()) // expect: [invalid toString]
System.printAll([1, "a", null]) // expect: 1anull
