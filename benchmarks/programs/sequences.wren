// Closures, and chains of map, where and reduce.
var scaledBy = Fn.new {|factor| Fn.new {|value| value * factor } }
var readings = (1..2000).map {|index| index * 7919 % 1000 }.toList

var total = 0
for (round in 1..9000) {
  var floor = round % 500
  var kept = readings.where {|value| value > floor }.map(
    scaledBy.call(round % 9)
  )
  total = total + kept.reduce(0) {|sum, value| sum + value }
  total = total + readings.count {|value| value % 3 == 0 }
  if (readings.all {|value| value < 1000 }) total = total + 1
}
System.print(total)
