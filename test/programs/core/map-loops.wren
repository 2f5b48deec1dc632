// Closing the gaps that removals left moves no entry past a loop.
var sparse = {}
for (key in 0...200) sparse[key] = key
for (key in 0...200) if (key % 40 > 0) sparse.remove(key)
var visited = []
for (key in sparse.keys) {
  visited.add(key)
  sparse["new"] = true
}
System.print(visited) // expect: [0, 40, 80, 120, 160, new]

// A loop that replaces its keys ends.
var stock = {"nut": 1, "bolt": 2}
for (name in stock.keys) stock[name] = stock.remove(name) * 10
for (name in stock.keys) stock[name + "s"] = stock.remove(name)
System.print(stock) // expect: {nuts: 10, bolts: 20}

class Pair is MapEntry {
  construct new(key, value) { super(key, value) }
  key { "hidden" }
}
System.print(Pair.new(1, [2])) // expect: 1:[2]
System.print(Pair.new(1, 2).key) // expect: hidden
System.print(Pair.new(1, 2).value) // expect: 2
System.print(Pair.supertype) // expect: MapEntry

for (entry in {0: null}) System.print([entry, entry.type, entry is MapEntry]) // expect: [0:null, MapEntry, true]
