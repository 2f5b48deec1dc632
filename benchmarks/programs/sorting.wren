// The built-in sort, on numbers and with a comparer on objects.
class Runner {
  construct new(number, time) {
    _number = number
    _time = time
  }
  number { _number }
  time { _time }
}

var seed = 1
var draw = Fn.new { seed = seed * 16807 % 2147483647 }

for (race in 0...4) {
  var times = (0...150000).map { draw.call() }.toList
  var runners = (0...times.count).map {|number| Runner.new(number, times[number]) }.toList
  runners.sort {|left, right| left.time < right.time }
  System.print("%(runners[0].number) %(times.sort()[75000])")
}
