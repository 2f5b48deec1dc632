class Agreeable {
  construct new() {}
  ==(other) { "yes" }
  ! { "never" }
  is(type) { "surely" }
}
var probe = Fn.new {|value| [value == null, value == 1, !value, value is Num, value == (1..2)] }
for (value in [null, 1, 1..2, Agreeable.new()]) System.print(probe.call(value))
// expect: [true, false, true, false, false]
// expect: [false, true, false, true, false]
// expect: [false, false, false, false, true]
// expect: [yes, yes, never, surely, yes]
