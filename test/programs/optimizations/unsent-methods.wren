// No line here sends these methods. Only the core library does.
class Token is Sequence {
  construct new(rank) { _rank = rank }
  rank { _rank }
  <(other) { _rank < other.rank }
  ==(other) { true }
  toString { "#%(_rank)" }
  call(value) { value + _rank }
  iterate(cursor) { !cursor }
  iteratorValue(cursor) { _rank }
}
var token = Token.new(2)
System.print([token, Token.new(1)].sort()) // expect: [#1, #2]
System.print([0].contains(token)) // expect: true
System.print([1].map(token).toList) // expect: [3]
System.print(token.toList) // expect: [2]
