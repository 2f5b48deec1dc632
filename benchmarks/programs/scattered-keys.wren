// A map with millions of number keys in no order: counting the visits of a walk that jumps over a large grid.
var visits = {}
var x = 1
var y = 1
var returns = 0
for (step in 0...7000000) {
  x = x * 16807 % 2147483647
  y = (y + x) % 1999
  var cell = x % 1801 * 4096 + y
  var before = visits[cell] || 0
  visits[cell] = before + 1
  returns = returns + before
}
System.print("%(visits.count) %(returns)")
