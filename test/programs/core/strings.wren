var text = "añb🐦"
System.print(text.count) // expect: 4
System.print(text.bytes.count) // expect: 8
System.print(text[1]) // expect: ñ
System.print(text[-4]) // expect: 🐦
System.print(text[2].bytes.toList) // expect: [177]
System.print(text.indexOf("b")) // expect: 3

System.print(text.toList) // expect: [a, ñ, b, 🐦]
System.print(text.codePoints.toList) // expect: [97, 241, 98, 128038]
System.print(text.codePoints[2]) // expect: -1

System.print(text[0..1]) // expect: añ
System.print(text[1...-4]) // expect: ñb
System.print(text[3..0]) // expect: bña
System.print("abc"[3..-1]) // expect:
System.print(""[0..-1]) // expect:

System.print(text.contains("ñ")) // expect: true
System.print(text.startsWith("a")) // expect: true
System.print(text.endsWith("b")) // expect: false
System.print(text.indexOf("a", 1)) // expect: -1

System.print("a,,b".split(",")) // expect: [a, , b]
System.print("aaa".replace("aa", "$&")) // expect: $&a
System.print("ab" * 2) // expect: abab

System.print([" a\t".trim(), "ññxñ".trimStart("ñ"), "xyx".trimEnd("x")]) // expect: [a, xñ, xy]
System.print(String.fromCodePoint(0x20ac)) // expect: €
System.print(String.fromByte(0xff).bytes.toList) // expect: [255]
System.print("\xff\xfe".count) // expect: 2

System.print(Fiber.new { text[8] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { text[0.5] }.try()) // expect: Subscript must be an integer.
System.print(Fiber.new { text["a"] }.try()) // expect: Subscript must be a number or a range.
System.print(Fiber.new { text.split("") }.try()) // expect: Delimiter must be a non-empty string.
System.print(Fiber.new { text * -1 }.try()) // expect: Count must be a non-negative integer.
System.print(Fiber.new { text < text }.try()) // expect: String does not implement '<(_)'.
System.print(Fiber.new { String.fromCodePoint(0x110000) }.try()) // expect: Code point cannot be greater than 0x10ffff.
