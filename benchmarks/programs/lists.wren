// List growth and indexing: a sieve, and the longest common subsequence in a table.
var primesBelow = Fn.new {|limit|
  var isComposite = List.filled(limit, false)
  var primes = []
  for (candidate in 2...limit) {
    if (isComposite[candidate]) continue
    primes.add(candidate)
    var multiple = candidate * 2
    while (multiple < limit) {
      isComposite[multiple] = true
      multiple = multiple + candidate
    }
  }
  return primes
}

var commonLength = Fn.new {|left, right|
  var above = List.filled(right.count + 1, 0)
  for (item in left) {
    var row = [0]
    for (column in 0...right.count) {
      row.add(
        item == right[column] ?
          above[column] + 1 :
          row[column].max(above[column + 1])
      )
    }
    above = row
  }
  return above[-1]
}

for (round in 0...14) {
  var primes = primesBelow.call(500000 + round)
  var digits = primes.map {|prime| prime % 10 }.toList
  System.print(commonLength.call(digits[round...1500], digits[2000...3500]))
}
