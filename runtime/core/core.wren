// The core methods that call back into a program. They are written in Wren so
// that the compiler derives what lets them pause, and learns what they send.
// Programs can observe the order of the calls, so it is part of the behaviour.

class Sequence {
  isEmpty {
    if (iterate(null)) return false
    return true
  }

  count {
    var total = 0
    for (item in this) total = total + 1
    return total
  }

  count(accepts) {
    var total = 0
    for (item in this) if (accepts.call(item)) total = total + 1
    return total
  }

  // Both of these give the last verdict itself, which need not be a Bool.
  all(accepts) {
    var verdict = true
    for (item in this) if (!(verdict = accepts.call(item))) break
    return verdict
  }

  any(accepts) {
    var verdict = false
    for (item in this) if (verdict = accepts.call(item)) break
    return verdict
  }

  contains(wanted) {
    for (item in this) if (wanted == item) return true
    return false
  }

  each(visit) {
    for (item in this) visit.call(item)
  }

  reduce(total, combine) {
    for (item in this) total = combine.call(total, item)
    return total
  }

  reduce(combine) {
    var cursor = iterate(null) || Fiber.abort("Can't reduce an empty sequence.")
    var total = iteratorValue(cursor)
    while (cursor = iterate(cursor)) total = combine.call(total, iteratorValue(cursor))
    return total
  }

  join() { join("") }

  join(separator) {
    var text = ""
    var gap = ""
    for (item in this) {
      text = text + gap + item.toString
      gap = separator
    }
    return text
  }

  toList {
    var items = []
    for (item in this) items.add(item)
    return items
  }

  map(transform) { MapSequence.new(this, transform) }
  where(accepts) { WhereSequence.new(this, accepts) }
  skip(limit) { SkipSequence.new(this, Sequence.expectCount_(limit)) }
  take(limit) { TakeSequence.new(this, Sequence.expectCount_(limit)) }
}

class MapSequence is Sequence {
  construct new(source, transform) {
    _source = source
    _transform = transform
  }

  iterate(cursor) { _source.iterate(cursor) }
  iteratorValue(cursor) { _transform.call(_source.iteratorValue(cursor)) }

  // No program can see how a list is iterated, so the protocol can be skipped.
  overList_ {
    _isOverList = true
    return this
  }

  toList {
    if (!_isOverList) return super.toList
    var items = []
    for (item in _source) items.add(_transform.call(item))
    return items
  }
}

class WhereSequence is Sequence {
  construct new(source, accepts) {
    _source = source
    _accepts = accepts
  }

  iterate(cursor) {
    var source = _source
    while (true) {
      var next = source.iterate(cursor)
      if (next ? _accepts.call(source.iteratorValue(next)) : true) return next
      cursor = next
    }
  }

  iteratorValue(cursor) { _source.iteratorValue(cursor) }
}

class SkipSequence is Sequence {
  construct new(source, limit) {
    _source = source
    _limit = limit
  }

  iterate(cursor) {
    var remaining = cursor ? 0 : _limit
    while ((cursor = _source.iterate(cursor)) && remaining > 0) remaining = remaining - 1
    return cursor
  }

  iteratorValue(cursor) { _source.iteratorValue(cursor) }
}

// The position is in the sequence and not in the cursor, so two loops over one `take` share it.
class TakeSequence is Sequence {
  construct new(source, limit) {
    _source = source
    _limit = limit
  }

  iterate(cursor) {
    _position = cursor ? _position + 1 : 1
    if (_position <= _limit) return _source.iterate(cursor)
  }

  iteratorValue(cursor) { _source.iteratorValue(cursor) }
}

class ListCallbacks {
  toString { "[" + join(", ") + "]" }
  map(transform) { MapSequence.new(this, transform).overList_ }

  +(more) {
    var joined = toList
    joined.addAll(more)
    return joined
  }

  addAll(more) {
    if (!addList_(more)) for (item in more) add(item)
    return more
  }

  sort() { sortNumbers_() ? this : sort {|left, right| left < right } }

  // Lomuto's quicksort, left part first, as the interpreter compares. Its
  // recursion would be as deep as a sorted list is long, so parts wait in a list.
  sort(precedes) {
    if (!(precedes is Fn)) Fiber.abort("Comparer must be a function.")
    var waiting = [0, count - 1]
    while (waiting.count > 0) {
      var last = waiting.removeAt(-1)
      var first = waiting.removeAt(-1)
      while (first < last) {
        var split = partition_(first, last, precedes)
        waiting.add(split + 1)
        waiting.add(last)
        last = split - 1
      }
    }
    return this
  }

  partition_(first, last, precedes) {
    var pivot = this[last]
    var split = first
    for (index in first...last) {
      if (precedes.call(this[index], pivot)) {
        var displaced = this[split]
        this[split] = this[index]
        this[index] = displaced
        split = split + 1
      }
    }
    swap(split, last)
    return split
  }
}

class System {
  static write(value) {
    writeString_(value.toString)
    return value
  }

  static writeAll(values) {
    for (value in values) write(value)
  }

  static print() {
    writeLine_("")
  }

  static print(value) {
    writeLine_(value.toString)
    return value
  }

  static printAll(values) {
    writeAll(values)
    writeLine_("")
  }
}
