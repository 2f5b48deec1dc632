System.print([2 + 3 * 4, (2 + 3) * 4, 7 - 2 - 1, -2.abs, 7 % -3, -7 % 3]) // expect: [14, 20, 4, -2, 1, -1]
System.print([1 | 6 & 3, 1 << 2 + 1, 5 ^ 1, ~0, -1 >> 28]) // expect: [3, 8, 4, 4294967295, 15]
System.print([1 < 2 == true, 1 + 1..2 * 2, 1 is Num == true]) // expect: [true, 2..4, true]
System.print([0 ? "yes" : "no", "" ? "yes" : "no", null ? "yes" : "no"]) // expect: [yes, yes, no]
System.print([0 && "a", null && "a", false || null, 0 || "a", !0, !null]) // expect: [a, null, null, 0, false, true]
System.print(false ? 1 : true ? 2 : 3) // expect: 2
System.print([0xff, 1e3, 2.5E-2, 007]) // expect: [255, 1000, 0.025, 7]

var first
var second = first = 4
System.print([first, second, first + (first = 10) + first]) // expect: [4, 4, 24]

System.print([3, 1, 2].toList
  .map {|n| n * 2 }
  .join("-")) // expect: 6-2-4
/* outer /* nested */ still a comment */ System.print("after") // expect: after
