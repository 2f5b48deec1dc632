var next = 2
var take = Fn.new { next = next + 1 }
System.print((next + 1).pow(2)) // expect: 9
System.print((take.call() * 1).pow(2)) // expect: 9
System.print(next) // expect: 3
System.print((-1.5).pow(2)) // expect: 2.25
System.print((-0).pow(2)) // expect: 0
System.print(1e200.pow(2)) // expect: infinity
System.print(Fiber.new { "3".pow(2) }.try()) // expect: String does not implement 'pow(_)'.
