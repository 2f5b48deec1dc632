// Conway's Life on a torus, for the two programs that run it inside and outside a fiber.
class Life {
  construct new(size) {
    _size = size
    _cells = (0...size * size).map {|index| index * index % 11 < 4 ? 1 : 0 }.toList
  }

  population { _cells.reduce {|sum, cell| sum + cell } }

  at(row, column) { _cells[(row + _size) % _size * _size + (column + _size) % _size] }

  step() {
    var next = List.filled(_cells.count, 0)
    for (row in 0..._size) {
      for (column in 0..._size) {
        var around = 0
        for (down in -1..1) for (across in -1..1) around = around + at(row + down, column + across)
        if (around == 3 || around - at(row, column) == 3) next[row * _size + column] = 1
      }
    }
    _cells = next
  }
}
