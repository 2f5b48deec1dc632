// Stands in for a window: it batches each frame's sprites by layer, and counts what it would draw.
class Canvas {
  construct new(width, height) {
    _width = width
    _height = height
    _layers = [[], [], []]
    _uses = {}
    _textLength = 0
  }

  sprite(name, position, layer) {
    if (position.x < -16 || position.x > _width + 16 || position.y < -16 || position.y > _height + 16) return
    _layers[layer].add([name, position.x.floor, position.y.floor])
  }

  text(line) { _textLength = _textLength + line.count }

  present() {
    for (layer in _layers) {
      for (command in layer) _uses[command[0]] = (_uses[command[0]] || 0) + 1
      layer.clear()
    }
  }

  summary {
    var drawn = 0
    for (entry in _uses) drawn = drawn + entry.value
    return "%(drawn) sprites of %(_uses.count) kinds, %(_textLength) characters"
  }
}
