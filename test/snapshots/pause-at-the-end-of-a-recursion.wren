class Countdown {
  static from(n) {
    Fiber.yield(n)
    if (n > 0) from(n - 1)
  }
}
Fiber.new { Countdown.from(3) }.call()
