// Fibers as generators: a flat one, and one that yields from deep in a recursion.
class Hanoi {
  static move(disks, from, to, spare) {
    if (disks == 0) return
    move(disks - 1, from, spare, to)
    Fiber.yield(from * 3 + to)
    move(disks - 1, spare, to, from)
  }
}

var drain = Fn.new {|fiber|
  var total = 0
  while (true) {
    var value = fiber.call()
    if (fiber.isDone) return total
    total = total + value
  }
}

System.print(drain.call(Fiber.new {
  for (number in 0...25000000) Fiber.yield(number % 10)
}))
System.print(drain.call(Fiber.new { Hanoi.move(22, 0, 1, 2) }))
