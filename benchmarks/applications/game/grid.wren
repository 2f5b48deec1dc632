// Finds the entities near a point without looking at all of them.
class SpatialGrid {
  construct new(cellSize) {
    _cellSize = cellSize
    _cells = {}
  }

  cellOf(coordinate) { (coordinate / _cellSize).floor }
  keyOf(column, row) { column * 1000 + row }

  rebuild(entities) {
    _cells.clear()
    for (entity in entities) {
      var key = keyOf(cellOf(entity.position.x), cellOf(entity.position.y))
      var cell = _cells[key]
      if (cell == null) cell = _cells[key] = []
      cell.add(entity)
    }
  }

  near(point, radius) {
    var found = []
    for (column in cellOf(point.x - radius)..cellOf(point.x + radius)) {
      for (row in cellOf(point.y - radius)..cellOf(point.y + radius)) {
        var cell = _cells[keyOf(column, row)]
        if (cell) found.addAll(cell.where {|entity| entity.position.distanceTo(point) <= radius })
      }
    }
    return found
  }
}
