// Walks data of mixed kinds, as a serialiser does.
class Weight {
  static of(value) {
    if (value is Num) return value.abs.floor
    if (value is String) return value == "" ? 0 : value.count
    if (value == null || value == true) return 1
    var total = 0
    if (value is List) for (item in value) total = total + of(item)
    return total
  }
}

var data = (1..200).map {|n| [n / 3, "row %(n)", null, [true, "", -n, [n]]] }.toList
var total = 0
for (round in 1..20000) total = total + Weight.of(data)
System.print(total)
