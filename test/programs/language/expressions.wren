System.print(2 + 3 * 4) // expect: 14
System.print((2 + 3) * 4) // expect: 20
System.print(7 - 2 - 1) // expect: 4
System.print(-2.abs) // expect: -2
System.print(7 % -3) // expect: 1
System.print(-7 % 3) // expect: -1

System.print(1 | 6 & 3) // expect: 3
System.print(1 << 2 + 1) // expect: 8
System.print(5 ^ 1) // expect: 4
System.print(~0) // expect: 4294967295
System.print(-1 >> 28) // expect: 15

System.print([1 < 2 == true, 1 + 1..2 * 2, 1 is Num == true]) // expect: [true, 2..4, true]
System.print([0 ? "yes" : "no", "" ? "yes" : "no", null ? "yes" : "no"]) // expect: [yes, yes, no]
System.print(0 && "a") // expect: a
System.print(null && "a") // expect: null
System.print(false || null) // expect: null
System.print(0 || "a") // expect: 0
System.print(!0) // expect: false
System.print(!null) // expect: true

System.print(false ? 1 : true ? 2 : 3) // expect: 2
System.print([0xff, 1e3, 2.5E-2, 007]) // expect: [255, 1000, 0.025, 7]

var first
var second = first = 4
System.print([first, second, first + (first = 10) + first]) // expect: [4, 4, 24]

System.print([3, 1, 2].toList
  .map {|n| n * 2 }
  .join("-")) // expect: 6-2-4
/* outer /* nested */ still a comment */ System.print("after") // expect: after
