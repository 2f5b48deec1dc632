// Eight queens. The search runs in a fiber, and yields each solution from deep in its recursion.
class Board {
  construct new(size) {
    _size = size
    _columns = []
  }

  solutions { Fiber.new { fill() } }

  fill() {
    if (_columns.count == _size) return Fiber.yield(this)
    for (column in (0..._size).where {|column| isSafe(column) }) {
      _columns.add(column)
      fill()
      _columns.removeAt(-1)
    }
  }

  isSafe(column) {
    var distance = _columns.count
    for (taken in _columns) {
      if (taken == column || (taken - column).abs == distance) return false
      distance = distance - 1
    }
    return true
  }

  toString { _columns.map {|column| ". " * column + "Q" + " ." * (_size - column - 1) }.join("\n") }
}

var search = Board.new(8).solutions
System.print(search.call())

var count = 1
while (search.call()) count = count + 1
System.print("That is one of %(count) solutions.")
