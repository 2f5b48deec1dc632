var text = "añb🐦"
System.print([text.count, text.bytes.count, text[1], text[-4], text[2].bytes.toList, text.indexOf("b")]) // expect: [4, 8, ñ, 🐦, [177], 3]
System.print([text.toList, text.codePoints.toList, text.codePoints[2]]) // expect: [[a, ñ, b, 🐦], [97, 241, 98, 128038], -1]
System.print([text[0..1], text[1...-4], text[3..0], "abc"[3..-1], ""[0..-1]]) // expect: [añ, ñb, bña, , ]
System.print([text.contains("ñ"), text.startsWith("a"), text.endsWith("b"), text.indexOf("a", 1)]) // expect: [true, true, false, -1]
System.print(["a,,b".split(","), "aaa".replace("aa", "$&"), "ab" * 2]) // expect: [[a, , b], $&a, abab]
System.print([" a\t".trim(), "ññxñ".trimStart("ñ"), "xyx".trimEnd("x")]) // expect: [a, xñ, xy]
System.print([String.fromCodePoint(0x20ac), String.fromByte(0xff).bytes.toList, "\xff\xfe".count]) // expect: [€, [255], 2]
System.print(Fiber.new { text[8] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { text[0.5] }.try()) // expect: Subscript must be an integer.
System.print(Fiber.new { text["a"] }.try()) // expect: Subscript must be a number or a range.
System.print(Fiber.new { text.split("") }.try()) // expect: Delimiter must be a non-empty string.
System.print(Fiber.new { text * -1 }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { text < text }.try()) // expect: String does not implement '<(_)'.
System.print(Fiber.new { String.fromCodePoint(0x110000) }.try()) // expect: Code point cannot be greater than 0x10ffff.
