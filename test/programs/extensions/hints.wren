class Ring[Size = 12] {
  construct new() {}
  static pair(left: Ring[7], right: Ring[]?) -> Map[
    String,
    List[Ring[-1.5]]
  ] { [left.type, right] }
}

var week: Ring[7] = Ring[7].new()
var others: Any["text", true, false, null, 1..3, -3...-1,] = null
System.print(Ring[].pair(week, others)) // expect: [Ring[7], null]
System.print(Fn.new {|ring: Ring[0x07]| -> Ring[7] ring }.call(week) == week) // expect: true

// A label and a hint, with no second name.
class Scale {
  static twice(x:: Num) { x * 2 }
}
System.print(Scale.twice(x: 4)) // expect: 8

// The bare name only builds classes.
System.print([Ring is Class, week is Ring]) // expect: [true, false]
System.print(Fiber.new { Ring.new() }.try()) // expect: Ring metaclass does not implement 'new()'.
