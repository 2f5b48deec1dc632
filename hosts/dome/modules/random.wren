import "platform" for Platform

// What both generators make of their `float()`.
class Generator_ {
  float(end) { float() * end }
  float(start, end) { start + float(end - start) }
  int(end) { float(end).floor }
  int(start, end) { float(start, end).floor }

  sample(list) { list[int(list.count)] }

  sample(list, count) {
    if (count > list.count) Fiber.abort("Cannot sample more items than the list contains")
    return shuffle(list.toList).take(count).toList
  }

  // It shuffles in place, and gives the list.
  shuffle(list) {
    for (index in 0...list.count) list.swap(int(index + 1), index)
    return list
  }
}

// Numbers from Squirrel Eiserloh's third noise function.
foreign class Squirrel3 is Generator_ {
  construct new(seed) {}
  static new() { Squirrel3.new(Platform.time) }

  // The same 32 bits for the same position and seed.
  foreign static noise(position, seed)
  static noise(position) { noise(position, 0) }

  // From 0 to 1.
  foreign float()
}

// The same from his fifth, which mixes better.
foreign class Squirrel5 is Generator_ {
  construct new(seed) {}
  static new() { Squirrel5.new(Platform.time) }

  foreign static noise(position, seed)
  static noise(position) { noise(position, 0) }

  foreign float()
}

var Random = Squirrel3
