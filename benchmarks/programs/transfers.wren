// Fibers that only transfer: a token goes round a ring of them, and then back to the root.
var root = Fiber.current
var ring = []
var size = 50
for (place in 0...size) {
  ring.add(Fiber.new {|token|
    while (token < 50000000) token = ring[(place + 1) % size].transfer(token + 1)
    root.transfer(place)
  })
}
System.print(ring[0].transfer(7))
