// Loops and arithmetic on module variables, with no function in sight.
var area = 0
var slices = 80000000
for (slice in 0...slices) {
  var x = (slice + 0.5) / slices
  area = area + 4 / (1 + x * x)
}
System.print((area / slices * 1e9).floor)

var hash = 5381
var step = 0
while (step < 100000000) {
  hash = ((hash << 5) ^ (hash >> 3) ^ step) & 0xffffff
  step = step + 1
}
System.print(hash)
