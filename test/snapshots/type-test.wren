class Leaf {}
var sort = Fn.new {|value| value is Num || value is Leaf }
sort.call([1][0])
