class Partial {
  construct new(isFull) {
    _copy = _late
    if (isFull) _maybe = 1
    _late = 2
  }
  toString { "%(_copy) %(_maybe) %(_late)" }
}
System.print([Partial.new(true), Partial.new(false)]) // expect: [null 1 2, null null 2]

class Impostor {
  static new(block) { "not a function" }
  static filled(size, value) { "not a list" }
}
{
  var List = Impostor
  System.print(List.filled(1, 2)) // expect: not a list
}
Fn = Impostor
System.print(Fn.new {}) // expect: not a function
