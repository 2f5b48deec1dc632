var map = { 1: "number", "1": "string", null: "null", true: "bool", (1..2): "range", List: "class", 0: "zero" }
System.print(map[1]) // expect: number
System.print(map["1"]) // expect: string
System.print(map[null]) // expect: null
System.print(map[true]) // expect: bool
System.print(map[1..2]) // expect: range
System.print(map[List]) // expect: class
System.print(map[1...2]) // expect: null
System.print(map[-0]) // expect: null
System.print(map.count) // expect: 7

System.print(map.remove(1)) // expect: number
System.print(map.remove(1)) // expect: null
System.print(map.containsKey(1)) // expect: false
System.print(map.containsKey(null)) // expect: true
System.print(map.count) // expect: 6

System.print({ "k": [1] }) // expect: {k: [1]}
System.print({ "k": 1 }.toList) // expect: [k:1]
System.print({ "k": 1 }.keys.toList) // expect: [k]
System.print({ "k": 1 }.values.toList) // expect: [1]

System.print(Fiber.new { map[[]] }.try()) // expect: Key must be a value type.

var squares = {}
for (n in 1..100) squares[n] = n * n
for (n in 1..100) if (n % 10 != 0) squares.remove(n)
for (n in 101..103) squares[n] = 0
System.print(squares.keys.toList.sort()) // expect: [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 101, 102, 103]
System.print(squares[50]) // expect: 2500
System.print(squares[51]) // expect: null

System.print(MapKeySequence.new({1: 2}).toList) // expect: [1]
System.print(MapValueSequence.new({1: 2}).toList) // expect: [2]
