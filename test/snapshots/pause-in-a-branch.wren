var step = Fn.new {|isTired|
  if (isTired) Fiber.yield("rest")
  return "walk"
}
Fiber.new { step.call(true) }.call()
