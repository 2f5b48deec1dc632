// None of this may use the JavaScript stack in proportion.
var chain = Fiber.new { 0 }
for (link in 1..100000) {
  var inner = chain
  chain = Fiber.new { inner.call() + 1 }
}
System.print(chain.call()) // expect: 100000

class Well {
  static descend(depth) { depth == 0 ? Fiber.yield("bottom") : descend(depth - 1) + 1 }
}
var diver = Fiber.new { Well.descend(100000) }
System.print([diver.call(), diver.call(0)]) // expect: [bottom, 100000]
