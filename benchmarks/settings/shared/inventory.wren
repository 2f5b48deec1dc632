// The work that each setting does: totals over a tree of boxes, through blocks, sequences and operators.
class Cost {
  construct new(cents) { _cents = cents }

  cents { _cents }
  +(other) { Cost.new(_cents + other.cents) }
}

class Item {
  construct new(cents) { _cost = Cost.new(cents) }

  cost { _cost }
  countWhere(accepts) { accepts.call(this) ? 1 : 0 }
}

class Box {
  construct new(contents) { _contents = contents }

  static packed(depth, seed) {
    if (depth == 0) return Item.new(seed % 97)
    return Box.new(
      (1..(2 + seed % 3)).map {|place| packed(depth - 1, seed * 3 + place) }.toList
    )
  }

  cost { _contents.map {|part| part.cost }.reduce {|sum, cost| sum + cost } }

  countWhere(accepts) {
    var count = 0
    for (part in _contents) count = count + part.countWhere(accepts)
    return count
  }
}

class Inventory {
  static audit() {
    var store = Box.packed(8, 1)
    var total = 0
    for (round in 0...300) total = total + store.cost.cents + store.countWhere {|item| item.cost.cents > round % 97 }
    return total
  }
}
