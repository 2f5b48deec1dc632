System.print(0.1 + 0.2) // expect: 0.3
System.print(1 / 3) // expect: 0.33333333333333
System.print(1e14) // expect: 1e+14
System.print(1e14 - 1) // expect: 99999999999999
System.print(123456789012345678) // expect: 1.2345678901235e+17
System.print(0.0001) // expect: 0.0001
System.print(0.00001) // expect: 1e-05

System.print(1 / 0) // expect: infinity
System.print(-1 / 0) // expect: -infinity
System.print(0 / 0) // expect: nan
System.print(-0) // expect: -0
System.print(Num.largest) // expect: 1.7976931348623e+308
System.print(Num.smallest) // expect: 2.2250738585072e-308
System.print(Num.maxSafeInteger) // expect: 9.007199254741e+15

System.print(2.5.round) // expect: 3
System.print((-2.5).round) // expect: -3
System.print((-2.5).floor) // expect: -3
System.print((-2.5).truncate) // expect: -2
System.print((-2.5).fraction) // expect: -0.5
System.print((-0.5).sign) // expect: -1

System.print(3.min(2)) // expect: 2
System.print(3.max(4)) // expect: 4
System.print(9.clamp(1, 5)) // expect: 5
System.print(8.log2) // expect: 3
System.print(16.sqrt) // expect: 4
System.print(1.atan(1)) // expect: 0.78539816339745
System.print(1.isInteger) // expect: true
System.print((1 / 0).isInteger) // expect: false

System.print(10.pow(22) == 1e22) // expect: true
System.print(2.pow(-2)) // expect: 0.25
System.print((-2).pow(63)) // expect: -9.2233720368548e+18
System.print((-8).pow(0.5)) // expect: nan
System.print(0.pow(-1)) // expect: infinity
System.print(1.pow(0 / 0)) // expect: 1
System.print(2.pow(2000)) // expect: infinity

System.print(0.sin) // expect: 0
System.print((-0).sin) // expect: -0
System.print(0.cos) // expect: 1
System.print(Num.pi.sin) // expect: 1.2246467991474e-16
System.print(1e22.cos) // expect: 0.52321478539514
System.print(0.exp) // expect: 1
System.print(1.exp) // expect: 2.718281828459
System.print(1000.exp) // expect: infinity
System.print(1.log) // expect: 0
System.print(0.log) // expect: -infinity
System.print((-1).log) // expect: nan

// V8's own functions are one bit away on each of these.
System.print(0.1.cos - 0.995) // expect: 4.165278025825e-06
System.print(1.exp - 2.718281828459) // expect: 4.5297099404706e-14
System.print(3.log - 1.0986122886) // expect: 6.8109740070099e-11

System.print(4294967296 | 1) // expect: 1
System.print(-1 & 0xff) // expect: 255
System.print(1.9 | 0) // expect: 1
System.print(1 << 31) // expect: 2147483648
System.print(1e30 | 0) // expect: 0

{
  var show = Fn.new {|text| System.print(Num.fromString(text)) }
  show.call("12") // expect: 12
  show.call(" -1.5e2 ") // expect: -150
  show.call("0x1f") // expect: 31
  show.call("1.") // expect: 1
  show.call("") // expect: null
  show.call("1a") // expect: null
  show.call("inf") // expect: infinity
}

System.print(Fiber.new { Num.fromString("1e999") }.try()) // expect: Number literal is too large.
System.print(Fiber.new { 1.pow("2") }.try()) // expect: Power value must be a number.
System.print(Fiber.new { 1.."2" }.try()) // expect: Right hand side of range must be a number.

// A third rounds down, so these roots fall just short. That of 125 is nearly halfway between two doubles.
{
  var show = Fn.new {|cube| System.print(cube.pow(1 / 3).floor) }
  show.call(64) // expect: 3
  show.call(125) // expect: 4
  show.call(216) // expect: 5
  show.call(343) // expect: 6
  show.call(1000) // expect: 9
}
