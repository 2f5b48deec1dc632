System.print([0.1 + 0.2, 1 / 3, 1e14, 1e14 - 1, 123456789012345678, 0.0001, 0.00001]) // expect: [0.3, 0.33333333333333, 1e+14, 99999999999999, 1.2345678901235e+17, 0.0001, 1e-05]
System.print([1 / 0, -1 / 0, 0 / 0, -0, Num.largest, Num.smallest, Num.maxSafeInteger]) // expect: [infinity, -infinity, nan, -0, 1.7976931348623e+308, 2.2250738585072e-308, 9.007199254741e+15]
System.print([2.5.round, (-2.5).round, (-2.5).floor, (-2.5).truncate, (-2.5).fraction, (-0.5).sign]) // expect: [3, -3, -3, -2, -0.5, -1]
System.print([3.min(2), 3.max(4), 9.clamp(1, 5), 8.log2, 16.sqrt, 1.atan(1), 1.isInteger, (1 / 0).isInteger]) // expect: [2, 4, 5, 3, 4, 0.78539816339745, true, false]
System.print([10.pow(22) == 1e22, 2.pow(-2), (-2).pow(63), (-8).pow(0.5), 0.pow(-1), 1.pow(0 / 0), 2.pow(2000)]) // expect: [true, 0.25, -9.2233720368548e+18, nan, infinity, 1, infinity]
System.print([0.sin, (-0).sin, 0.cos, Num.pi.sin, 1e22.cos, 0.exp, 1.exp, 1000.exp, 1.log, 0.log, (-1).log]) // expect: [0, -0, 1, 1.2246467991474e-16, 0.52321478539514, 1, 2.718281828459, infinity, 0, -infinity, nan]
// V8's own functions are one bit away on each of these.
System.print([0.1.cos - 0.995, 1.exp - 2.718281828459, 3.log - 1.0986122886]) // expect: [4.165278025825e-06, 4.5297099404706e-14, 6.8109740070099e-11]
System.print([4294967296 | 1, -1 & 0xff, 1.9 | 0, 1 << 31, 1e30 | 0]) // expect: [1, 255, 1, 2147483648, 0]
System.print(["12", " -1.5e2 ", "0x1f", "1.", "", "1a", "inf"].map {|text| Num.fromString(text) }.toList) // expect: [12, -150, 31, 1, null, null, infinity]
System.print(Fiber.new { Num.fromString("1e999") }.try()) // expect: Number literal is too large.
System.print(Fiber.new { 1.pow("2") }.try()) // expect: Power value must be a number.
System.print(Fiber.new { 1.."2" }.try()) // expect: Right hand side of range must be a number.

// A third rounds down, so these roots fall just short. That of 125 is nearly halfway between two doubles.
System.print([64, 125, 216, 343, 1000].map {|cube| cube.pow(1 / 3).floor }.toList) // expect: [3, 4, 5, 6, 9]
