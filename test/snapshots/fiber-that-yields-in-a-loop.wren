var squares = Fiber.new {
  for (n in 1..3) Fiber.yield(n * n)
}
squares.call()
