// Maps with string keys: counting words, and pairs of words.
var syllables = "ka lo mi ne su ta ri po ve du zan mor".split(" ")
var seed = 7
var draw = Fn.new {|limit| (seed = seed * 16807 % 2147483647) % limit }

var vocabulary = (0...3000).map { (0..draw.call(4)).map { syllables[draw.call(12)] }.join() }.toList
var counts = {}
var followers = {}
var previous = ""
for (position in 0...7000000) {
  var word = vocabulary[draw.call(1 + draw.call(3000))]
  counts[word] = (counts[word] || 0) + 1
  if (position % 8 == 0) {
    var pair = previous[0...previous.count.min(3)] + " " + word
    followers[pair] = (followers[pair] || 0) + 1
  }
  previous = word
}

System.print("%(counts.count) %(counts.values.reduce {|most, count| most.max(count) })")
System.print("%(followers.count) %(followers.keys.reduce(0) {|length, pair| length + pair.count })")
