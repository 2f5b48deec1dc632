// Each of these changes its way of working at some size.
import "random" for Random

// A map's strings, as it grows and as it shrinks.
var names = {}
var lost = 0
for (count in 0...1500) {
  names["key%(count)"] = count
  if (names["key%(count >> 1)"] != count >> 1 || names.containsKey("key%(count + 1)")) lost = lost + 1
}
for (count in 0...1490) names.remove("key%(count)")
for (count in 0...2000) {
  names["new%(count)"] = count
  if (names["new%(count)"] != count || names["key1495"] != 1495) lost = lost + 1
  if (count % 3 > 0) names.remove("new%(count)")
}
names[""] = "empty"
System.print([lost, names.count, names[""]]) // expect: [0, 678, empty]

// Random words come in batches, and a fraction may take one from each of two.
var random = Random.new(7)
var total = 0
for (draw in 0...200) total = total + random.int() + random.float(3, 5) + random.int(-9)
System.print(total) // expect: 437061631481.78
System.print(Fiber.new { random.int("many") }.try()) // expect: Right operand must be a number.

System.print(Num.fromString("007")) // expect: 7
System.print(Num.fromString("123456789012345")) // expect: 1.2345678901234e+14
System.print(Num.fromString("1234567890123456789")) // expect: 1.2345678901235e+18
System.print(Num.fromString("12a")) // expect: null
System.print(Num.fromString("a")) // expect: null
System.print(Num.fromString("+")) // expect: null
System.print(Num.fromString("-.5")) // expect: -0.5
System.print(Num.fromString(" 5 ")) // expect: 5
System.print(Num.fromString(" ")) // expect: 0
System.print(Num.fromString("")) // expect: null
System.print(Num.fromString("-Inf")) // expect: -infinity
System.print(Num.fromString("nano")) // expect: null

var cleared = [3, 40].map {|size|
  var items = List.filled(size, "old")
  items.clear()
  items.add("new")
  return items
}
System.print(cleared.toList) // expect: [[new], [new]]

var huge = List.filled(2.pow(25) + 5, true)
huge[0] = false
System.print([huge.count, huge[2.pow(20)], huge[-1]]) // expect: [33554437, true, true]
