var seen = []
for (n in 1..9) {
  if (n == 2) continue else if (n == 6) break
  var rest = n
  while (true) {
    if (rest < 3) break
    rest = rest - 3
  }
  seen.add(rest)
}
System.print(seen) // expect: [1, 0, 1, 2]

var captured = []
for (n in ["a", "b"]) captured.add(Fn.new { n = n + "+" })
System.print([captured[0].call(), captured[0].call(), captured[1].call()]) // expect: [a+, a++, b+]

class Countdown {
  construct from(start) { _start = start }
  iterate(n) { n == null ? _start : n > 0 && n - 1 }
  iteratorValue(n) { "T-%(n)" }
}
for (call in Countdown.from(2)) System.write(call)
System.print() // expect: T-2T-1T-0

System.print("before the return") // expect: before the return
return
System.print("after the return")
