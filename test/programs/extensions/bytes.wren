var text = "añb"
System.print(text.bytesAt(1).bytes.toList) // expect: [195]
System.print(text.bytesAt(1..2)) // expect: ñ
System.print(text.bytesAt(-1..2).bytes.toList) // expect: [98, 177]

System.print(text.bytes[0..1]) // expect: [97, 195]
System.print(text.bytes[-1..0]) // expect: [98, 177, 195, 97]
System.print(text.bytes[4..-1]) // expect: []

System.print(Fiber.new { text.bytesAt(0..4) }.try()) // expect: Range end out of bounds.
