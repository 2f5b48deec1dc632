import "js" for Js, Uint8Array
import "js:./helpers.mjs" for store, counted, show

// A read straight from an array touches one element.
var large = counted.call()
System.print([large.rows[-1], large.rows.count, large.rows.isEmpty, large.log.reads]) // expect: [7, 100, false, 1]

// It is a List's read all the same.
var data = store.call()
System.print([data.items[1..2], data.rows[0] is List, data.table["a"], data.table.containsKey("b")]) // expect: [[1, 2], true, [1], false]
System.print(Fiber.new { data.items[3] }.try()) // expect: Subscript out of bounds.
System.print(Fiber.new { data.table.add(1) }.try()) // expect: Map does not implement 'add(_)'.

// A change that would be of no use on a copy is made to the array.
data.items.add("é")
data.items[-1] = 5
data.getItems().insert(0, 4)
data["items"].addAll(6..7)
data.items.swap(0, 1)
System.print(data.items) // expect: [3, 4, 1, 2, 5, 6, 7]
data.items.remove(5)
data.items.removeAt(-1)
data.items.sort()
System.print(data.items) // expect: [1, 2, 3, 4, 6]

data.rows[1].add(0)
data.table["a"].add(2)
data.table[1] = true
data.table.remove("none")
System.print([data.rows, data.table]) // expect: [[[1], [2, 0]], {a: [1, 2], 1: true}]
System.print(Fiber.new { data.frozen.add(2) }.try() is String) // expect: true

// Sorting keeps the elements themselves, and its block may yield.
var other = store.call()
var kept = Js.array([9])
other.rows.add(kept)
var sorting = Fiber.new {
  other.rows.sort {|left, right| Fiber.yield() || left[0] > right[0] }
}
while (!sorting.isDone) sorting.call()
System.print([show.call(other.rows), other.rows[0] == kept]) // expect: [[[9],[2],[1]], true]

// A result that is used still comes from a copy.
var copy = other.items
copy.clear()
System.print([other.items.sort(), other.items.removeAt(0), other.items]) // expect: [[1, 2, 3], 3, [3, 1, 2]]
other.items.clear()
System.print(other.items) // expect: []

// An array that stays has List's methods, under its own.
var live = Js.array([1, 2])
live.add(3)
System.print([live.removeAt(0), live.count, live.contains(3), live.where {|n| n > 2 }.toList]) // expect: [1, 2, true, [3]]
System.print([live.join(), live[5], live.toList is List, live + [4]]) // expect: [2,3, null, true, [2, 3, 4]]
var bytes = Uint8Array.new([2, 1])
bytes.swap(0, 1)
System.print([bytes.count, bytes.isEmpty, bytes.toList]) // expect: [2, false, [1, 2]]
System.print(Fiber.new { bytes.add(1) }.try()) // expect: A typed array cannot change its length.
