class Echo {
  construct new() {}
  +(other) { "+%(other)" }
  -(other) { "-%(other)" }
  - { "negated" }
  ! { "not" }
  ~ { "inverted" }
  %(other) { "mod" }
  <<(other) { "shifted" }
  <=(other) { "at most" }
  ..(other) { "through" }
  ==(other) { "equal" }
  is(other) { "is" }
  [row, column] { "at %(row),%(column)" }
  [index]=(value) { "set %(index)" }
}

var echo = Echo.new()
System.print([echo + 1, echo - 1, -echo, !echo, ~echo, echo % 2, echo << 1, echo <= 1, echo..1]) // expect: [+1, -1, negated, not, inverted, mod, shifted, at most, through]
System.print([echo == null, null == echo, echo != echo, echo is Num, echo[1, 2], echo[0] = 1]) // expect: [equal, false, false, is, at 1,2, set 0]
System.print(Fiber.new { echo * 2 }.try()) // expect: Echo does not implement '*(_)'.
System.print(Fiber.new { 2 * echo }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { "a" + 1 }.try()) // expect: Right operand must be a string.
System.print(Fiber.new { null < 1 }.try()) // expect: Null does not implement '<(_)'.
