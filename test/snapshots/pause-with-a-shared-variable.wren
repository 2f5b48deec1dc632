Fiber.new {
  var seen = 0
  var note = Fn.new { seen = seen + 1 }
  Fiber.yield(note)
  return seen
}.call()
