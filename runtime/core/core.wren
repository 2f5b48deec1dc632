// The core methods that call back into a program. They are written in Wren so
// that the compiler derives what lets them pause, and learns what they send.
// Programs can observe the order of the calls, so it is part of the behaviour.

/// What a loop can go through. A subclass defines `iterate` and `iteratorValue`, and gets the rest.
class Sequence {
  /// Whether there is no element.
  isEmpty -> Bool {
    if (iterate(null)) return false
    return true
  }

  /// How many elements there are.
  count -> Num {
    var total = 0
    for (item in this) total = total + 1
    return total
  }

  /// How many elements pass. @listed CALLING
  count(accepts) -> Num {
    var total = 0
    for (item in this) if (accepts.call(item)) total = total + 1
    return total
  }

  // Both of these give the last verdict itself, which need not be a Bool.
  /// Whether every element passes. It stops at the first that fails. @listed CALLING
  all(accepts) {
    var verdict = true
    for (item in this) if (!(verdict = accepts.call(item))) break
    return verdict
  }

  /// Whether some element passes. It stops at the first that does. @listed CALLING
  any(accepts) {
    var verdict = false
    for (item in this) if (verdict = accepts.call(item)) break
    return verdict
  }

  /// Whether some element equals the value.
  contains(wanted) -> Bool {
    for (item in this) if (wanted == item) return true
    return false
  }

  /// Calls the function with each element in turn. @listed CALLING
  each(visit) -> Null {
    for (item in this) visit.call(item)
  }

  /// Folds the elements into one, starting with `total`. @listed CALLING
  reduce(total, combine) {
    for (item in this) total = combine.call(total, item)
    return total
  }

  /// Folds the elements into one, starting with the first. There must be one. @listed CALLING
  reduce(combine) {
    var cursor = iterate(null) || Fiber.abort("Can't reduce an empty sequence.")
    var total = iteratorValue(cursor)
    while (cursor = iterate(cursor)) total = combine.call(total, iteratorValue(cursor))
    return total
  }

  /// The elements as one string, with nothing between.
  join() -> String { join("") }

  /// The elements as one string, with the separator between.
  join(separator) -> String {
    var text = ""
    var gap = ""
    for (item in this) {
      text = text + gap + item.toString
      gap = separator
    }
    return Sequence.flatten_(text)
  }

  /// The elements, in a new list.
  toList -> List {
    var items = []
    for (item in this) items.add(item)
    return items
  }

  /// A lazy sequence of what the function makes of each element. @listed CALLING
  map(transform) -> MapSequence { MapSequence.new(this, transform) }

  /// A lazy sequence of the elements that pass. @listed CALLING
  where(accepts) -> WhereSequence { WhereSequence.new(this, accepts) }

  /// A lazy sequence of what follows the first `limit` elements.
  skip(limit) -> SkipSequence { SkipSequence.new(this, Sequence.expectCount_(limit)) }

  /// A lazy sequence of at most the first `limit` elements.
  take(limit) -> TakeSequence { TakeSequence.new(this, Sequence.expectCount_(limit)) }
}

/// What `map` gives. It calls its function anew on each pass.
class MapSequence is Sequence {
  /// The same as `source.map(transform)`.
  construct new(source, transform) {
    _source = source
    _transform = transform
  }

  iterate(cursor) { _source.iterate(cursor) }
  iteratorValue(cursor) { _transform.call(_source.iteratorValue(cursor)) }

  // No program can see how a list is iterated, so the protocol can be skipped.
  overList_ -> MapSequence {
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

/// What `where` gives. It calls its test anew on each pass.
class WhereSequence is Sequence {
  /// The same as `source.where(accepts)`.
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

/// What `skip` gives.
class SkipSequence is Sequence {
  /// Like `source.skip(limit)`.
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
/// What `take` gives.
class TakeSequence is Sequence {
  /// Like `source.take(limit)`.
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

/// @wren List
class ListCallbacks {
  toString { "[" + join(", ") + "]" }
  map(transform) { MapSequence.new(this, transform).overList_ }

  /// A new list of these elements and then those.
  +(more) -> List {
    var joined = toList
    joined.addAll(more)
    return joined
  }

  /// Puts each element of a sequence at the end, and gives the sequence.
  addAll(more) {
    if (!addList_(more)) for (item in more) add(item)
    return more
  }

  /// Orders the list in place by `<`, and gives it.
  sort() -> List { sortNumbers_() ? this : sort {|left, right| left < right } }

  // Lomuto's quicksort, left part first, as the interpreter compares. Its
  // recursion would be as deep as a sorted list is long, so parts wait in a list.
  /// Orders the list in place, by a function that says whether one element goes before another. @listed CALLING
  sort(precedes) -> List {
    if (!(precedes is Fn)) Fiber.abort("Comparer must be a function.")
    var waiting = [0, count - 1]
    while (waiting.count > 0) {
      var last = waiting.removeLast_()
      var first = waiting.removeLast_()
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

/// Output and the clock.
class System {
  /// Writes a value, and stays on the line. Gives the value.
  static write(value) {
    writeString_(value.toString)
    return value
  }

  /// Writes each element with nothing between, and stays on the line.
  static writeAll(values) {
    for (value in values) write(value)
  }

  /// Ends the line.
  static print() {
    writeLine_("")
  }

  /// Writes a value and ends the line. Gives the value.
  static print(value) {
    writeLine_(value.toString)
    return value
  }

  /// Writes each element with nothing between, and ends the line.
  static printAll(values) {
    writeAll(values)
    writeLine_("")
  }
}
