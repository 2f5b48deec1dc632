class Currency {
  foreign static format(amount)
}

class Inventory is Sequence {
  construct new() { _prices = {} }

  add(name: String, price: Num) { _prices[name] = price }
  total -> String { Currency.format(_prices.values.reduce(0) {|sum, price| sum + price }) }

  iterate(cursor) { _prices.iterate(cursor) }
  iteratorValue(cursor) -> String { _prices.keys.iteratorValue(cursor) }
}
