// Tries that nearly always abort, from a few calls deep: a search for dates that pass every rule.
class Rules {
  static require(holds, complaint) { holds || Fiber.abort(complaint) }

  static check(day) {
    require(day % 7 == 5, "Not a Friday.")
    require(day % 30 < 10, "Too late in the month.")
    return day % 360
  }
}

var complaints = 0
var total = 0
for (day in 0...5000000) {
  var attempt = Fiber.new { Rules.check(day) }
  var result = attempt.try()
  if (attempt.error) complaints = complaints + result.bytes.count else total = total + result
}
System.print("%(complaints) %(total)")
