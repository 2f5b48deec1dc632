class Walk {
  static twice(n) { n * 2 }
  static over(items) {
    for (item in items) Fiber.yield(twice(item))
  }
}

var walker = Fiber.new { Walk.over([1, 2]) }
System.print(walker.call())
