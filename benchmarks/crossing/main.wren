// Prints the nanoseconds for each kind of call into JavaScript, as the least of five rounds.
import "js:./main.foreign.mjs" for plain

foreign class Terrain {
  construct new() {}
  foreign static raise(x, y, amount)
  foreign raise(x, y, amount)
}

class Stopwatch {
  static report(title, calls, loop) {
    var rounds = (1..5).map {
      var start = System.clock
      loop.call(calls)
      return (System.clock - start) * 1e9 / calls
    }
    System.print("%(title): %(rounds.reduce {|least, next| least.min(next) }.round) ns")
  }
}

var terrain = Terrain.new()
var kept = List.filled(64, null)
Stopwatch.report("A foreign static method", 1e6) {|calls|
  for (x in 0...calls) Terrain.raise(x, 1, 0.5)
}
Stopwatch.report("A foreign instance method", 1e6) {|calls|
  for (x in 0...calls) terrain.raise(x, 1, 0.5)
}
Stopwatch.report("Constructing a foreign object", 1e5) {|calls|
  for (x in 0...calls) kept[x & 63] = Terrain.new()
}
Stopwatch.report("A method of a JavaScript object", 1e6) {|calls|
  for (x in 0...calls) plain.raise(x, 1, 0.5)
}
