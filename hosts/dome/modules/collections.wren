// A class may extend this to be a key of a HashMap, or an item of a Set. Having `hash()` is enough.
class Hashable {
  // It gives a value that a Map takes as a key.
  hash() { toString }
}

class Keys_ {
  static of(value) {
    if (isPlain(value)) return value
    var key = value.hash()
    return isPlain(key) ?
      key :
      Fiber.abort("Set: %(value) could not be hashed. null")
  }

  static isPlain(value) {
    return value is Num || value is String || value is Null || value is Bool ||
      value is Range || value is Class
  }
}

// A map whose keys may be any objects with `hash()`.
class HashMap is Sequence {
  construct new() { _entries = {} }

  count { _entries.count }
  entries { _entries.values }
  keys { entries.map {|entry| entry.key } }
  values { entries.map {|entry| entry.value } }

  [key] {
    var entry = _entries[Keys_.of(key)]
    return entry && entry.value
  }

  [key]=(value) {
    _entries[Keys_.of(key)] = MapEntry.new(key, value)
  }

  containsKey(key) { _entries.containsKey(Keys_.of(key)) }
  has(key) { containsKey(key) }

  remove(key) {
    _entries.remove(Keys_.of(key))
  }

  clear() { _entries.clear() }

  iterate(place) { _entries.iterate(place) }
  iteratorValue(place) { _entries.iteratorValue(place).value }
}

// It holds one item for each hash.
class Set is Sequence {
  construct new() { _items = {} }

  count { _items.count }
  isEmpty { _items.count == 0 }

  has(item) { _items.containsKey(Keys_.of(item)) }
  // The item that is held for the same hash.
  get(item) { _items[Keys_.of(item)] }

  add(item) {
    _items[Keys_.of(item)] = item
  }

  addAll(items) {
    for (item in items) add(item)
  }

  remove(item) { _items.remove(Keys_.of(item)) }
  clear() { _items.clear() }

  iterate(place) { _items.iterate(place) }
  iteratorValue(place) { _items.iteratorValue(place).value }
}

// Last in, first out. It is iterated from the top, and gives null when it is empty.
class Stack is Sequence {
  construct new() { _items = [] }

  count { _items.count }
  isEmpty { _items.count == 0 }

  push(item) {
    _items.add(item)
  }

  peek() { isEmpty ? null : _items[-1] }
  pop() { isEmpty ? null : _items.removeAt(-1) }
  clear() { _items.clear() }
  list() { toList }

  add(item) { push(item) }
  get() { peek() }
  remove() { pop() }

  addAll(items) {
    for (item in items) push(item)
  }

  iterate(depth) { _items.iterate(depth) }
  iteratorValue(depth) { _items[-1 - depth] }
}

// First in, first out. It gives null when it is empty.
class Queue is Sequence {
  construct new() { _items = [] }

  count { _items.count }

  enqueue(item) { _items.add(item) }
  peek() { first_(false) }
  dequeue() { first_(true) }
  clear() { _items.clear() }

  add(item) { _items.add(item) }
  addAll(items) { _items.addAll(items) }
  get() { first_(false) }
  remove() { first_(true) }

  first_(takes) { _items.count == 0 ? null : takes ? _items.removeAt(0) : _items[0] }

  iterate(index) { _items.iterate(index) }
  iteratorValue(index) { _items[index] }
}

// It keeps its items where DOME's heap would, since the paths that a game finds depend on that.
// A new item goes in at the front, and the children of place n are at 2n and 2n + 1.
class Heap {
  construct new() { init(Fn.new {|a, b| a < b }) }
  // The block tells whether its first argument comes out before its second.
  construct new(precedes) { init(precedes) }

  init(precedes) {
    _precedes = precedes
    _items = []
  }

  count { _items.count }
  isEmpty { _items.count == 0 }
  toList { _items.toList.sort(_precedes) }

  peek() { isEmpty ? null : _items[0] }
  get() { peek() }
  compare(a, b) { _precedes.call(a, b) }
  clear() { _items.clear() }

  add(item) {
    _items.insert(0, item)
    sink_()
  }

  remove() {
    if (isEmpty) return null
    _items.swap(0, -1)
    var first = _items.removeAt(-1)
    sink_()
    return first
  }

  sink_() {
    var place = 0
    while (true) {
      var best = better_(2 * place + 1, better_(2 * place, place))
      if (best == place) return
      _items.swap(place, best)
      place = best
    }
  }

  better_(child, best) { child < _items.count && compare(_items[child], _items[best]) ? child : best }
}

// Its comparators get entries of the form [[priority, serial], item].
class PriorityQueue is Sequence {
  construct new(precedes) {
    _heap = Heap.new(precedes)
    _serial = 0
  }

  static new() { min() }
  // The lowest priority comes out first, and among equals the oldest.
  static min() { new {|a, b| a[0][0] == b[0][0] ? a[0][1] < b[0][1] : a[0][0] < b[0][0] } }
  static max() { new {|a, b| a[0][0] == b[0][0] ? a[0][1] < b[0][1] : a[0][0] > b[0][0] } }

  count { _heap.count }
  isEmpty { _heap.isEmpty }

  // The item is its own priority.
  add(item) { add(item, item) }

  add(item, priority) {
    changing_.add([[priority, _serial], item])
    _serial = _serial + 1
  }

  peek() { _heap.peek()[1] }
  peekPriority() { _heap.peek()[0][0] }
  get() { peek() }
  remove() { changing_.remove()[1] }
  clear() { changing_.clear() }

  // Each priority with its item, in order.
  toTupleList { _heap.toList.map {|entry| [entry[0][0], entry[1]] }.toList }
  sequence { _sorted || (_sorted = _heap.toList.map {|entry| entry[1] }) }

  iterate(index) { sequence.iterate(index) }
  iteratorValue(index) { sequence.iteratorValue(index) }

  changing_ {
    _sorted = null
    return _heap
  }
}
