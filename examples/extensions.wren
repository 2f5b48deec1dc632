// What wren2js adds to Wren: labels, defaults, hints, pipes, assert and class parameters.
class Stack[T = Object] {
  construct new() { _items = [] }
  top { _items[-1] }

  push(item) {
    _items.add(assert(item is T, "%(item) is not a %(T).") && item)
    return this
  }
}

class Money {
  construct new(cents: Num) { _cents = cents }
  static from(dollars:, cents: = 0) -> Money { new(dollars * 100 + cents) }

  plus(percent: rate) -> Money { Money.new((_cents * (1 + rate / 100)).round) }
  toString { "$%((_cents / 100).floor).%((100 + _cents % 100).toString[1..2])" }
}

var bills = Stack[Money].new()

Money.from(dollars: 19, cents: 99)
  |> {|price| price.plus(percent: 8) }
  |> bills.push(_)

System.print("With tax: %(bills.top)")
System.print(Fiber.new { bills.push("An IOU") }.try())
