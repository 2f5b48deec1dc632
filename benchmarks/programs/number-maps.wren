// Maps with number keys: a memo of Collatz lengths, then a sliding window of counts.
var lengths = {1: 1}
var longest = 0
for (start in 2..500000) {
  var value = start
  var steps = 0
  while (!lengths.containsKey(value)) {
    value = value % 2 == 0 ? value / 2 : 3 * value + 1
    steps = steps + 1
  }
  lengths[start] = steps + lengths[value]
  longest = longest.max(lengths[start])
}
System.print(longest)

var counts = {}
var keyAt = Fn.new {|position| position * 31 % 50021 * (position % 3) }
var distinct = 0
for (position in 0...4000000) {
  var entering = keyAt.call(position)
  counts[entering] = (counts[entering] || 0) + 1
  if (position < 10000) continue
  var leaving = keyAt.call(position - 10000)
  if ((counts[leaving] = counts[leaving] - 1) == 0) counts.remove(leaving)
  distinct = distinct + counts.count
}
System.print(distinct)
