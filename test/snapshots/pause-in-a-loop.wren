class Clock {
  static wait(ticks) {
    for (tick in 1..ticks) Fiber.yield()
  }
}
Fiber.new { Clock.wait(3) }.call()
