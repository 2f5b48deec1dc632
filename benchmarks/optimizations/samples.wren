// Scales a signal and quantises it, in a program that also keeps lists of other things.
var labels = []
for (n in 0...50000) labels.add([n, "sample %(n)", null][n % 3])
System.print(labels.count {|label| label.toString.count > 4 })

var signal = (0...2000).map {|n| (n / 50).sin * 140 }.toList
var total = 0
for (round in 0...12000) {
  var scaled = []
  for (sample in signal) scaled.add(sample * 0.9)
  for (sample in scaled) total = total + sample.abs.min(127).floor
}
System.print(total)
