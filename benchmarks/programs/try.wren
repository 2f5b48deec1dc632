// Error handling: each check runs under `try`, and one in ten aborts.
class Order {
  static check(quantity) {
    if (quantity % 10 == 0) Fiber.abort("Sold out.")
    return quantity % 7
  }
}

var accepted = 0
var refused = 0
for (quantity in 0...9000000) {
  var attempt = Fiber.new { Order.check(quantity) }
  var result = attempt.try()
  if (attempt.error) refused = refused + 1 else accepted = accepted + result
}
System.print("%(accepted) %(refused)")
