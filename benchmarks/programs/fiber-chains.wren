// Fibers that call fibers: a pipeline of stages, and chains 20,000 deep.
var stageAfter = Fn.new {|source, amount|
  return Fiber.new {
    while (true) Fiber.yield((source.call() + amount) % 1000)
  }
}

var pipeline = Fiber.new {
  var next = 0
  while (true) Fiber.yield(next = next + 1)
}
for (amount in 1..20) pipeline = stageAfter.call(pipeline, amount)

var total = 0
for (item in 0...700000) total = total + pipeline.call()
System.print(total)

var depthOfChain = Fn.new {|length|
  var last = Fiber.new { 0 }
  for (link in 0...length) {
    var inner = last
    last = Fiber.new { inner.call() + 1 }
  }
  return last.call()
}

var depth = 0
for (chain in 0...100) depth = depth + depthOfChain.call(20000)
System.print(depth)
