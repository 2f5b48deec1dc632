var map = { 1: "number", "1": "string", null: "null", true: "bool", (1..2): "range", List: "class", 0: "zero" }
System.print([map[1], map["1"], map[null], map[true], map[1..2], map[List], map[1...2], map[-0], map.count]) // expect: [number, string, null, bool, range, class, null, null, 7]
System.print([map.remove(1), map.remove(1), map.containsKey(1), map.containsKey(null), map.count]) // expect: [number, null, false, true, 6]
System.print([{ "k": [1] }, { "k": 1 }.toList, { "k": 1 }.keys.toList, { "k": 1 }.values.toList]) // expect: [{k: [1]}, [k:1], [k], [1]]
System.print(Fiber.new { map[[]] }.try()) // expect: Key must be a value type.

var squares = {}
for (n in 1..100) squares[n] = n * n
for (n in 1..100) if (n % 10 != 0) squares.remove(n)
for (n in 101..103) squares[n] = 0
System.print([squares.keys.toList.sort(), squares[50], squares[51]]) // expect: [[10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 101, 102, 103], 2500, null]
System.print([MapKeySequence.new({1: 2}).toList, MapValueSequence.new({1: 2}).toList]) // expect: [[1], [2]]
