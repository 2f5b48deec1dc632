var check = Fn.new {|n| n < 2 || Fiber.abort("Too large.") }
for (n in 1..3) Fiber.new { check.call(n) }.try()
