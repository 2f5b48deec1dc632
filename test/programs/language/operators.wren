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
System.print(echo + 1) // expect: +1
System.print(echo - 1) // expect: -1
System.print(-echo) // expect: negated
System.print(!echo) // expect: not
System.print(~echo) // expect: inverted
System.print(echo % 2) // expect: mod
System.print(echo << 1) // expect: shifted
System.print(echo <= 1) // expect: at most
System.print(echo..1) // expect: through

System.print(echo == null) // expect: equal
System.print(null == echo) // expect: false
System.print(echo != echo) // expect: false
System.print(echo is Num) // expect: is
System.print(echo[1, 2]) // expect: at 1,2
System.print(echo[0] = 1) // expect: set 0

System.print(Fiber.new { echo * 2 }.try()) // expect: Echo does not implement '*(_)'.
System.print(Fiber.new { 2 * echo }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { "a" + 1 }.try()) // expect: Right operand must be a string.
System.print(Fiber.new { null < 1 }.try()) // expect: Null does not implement '<(_)'.
