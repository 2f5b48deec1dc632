import "./random-native" for Well512

/// A generator of pseudo-random numbers. @sealed
class Random {
  /// A generator that differs on each run.
  construct new() {
    _bits = Well512.unseeded()
  }

  /// A generator that repeats for a seed: a number, or a sequence of them.
  construct new(seed) {
    _bits = seed is Num ? Well512.fromNumber(seed) : Well512.fromWords(Random.firstWords_(seed))
  }

  static firstWords_(seed) {
    if (!(seed is Sequence)) Fiber.abort("Seed must be a number or a sequence of numbers.")
    if (seed.isEmpty) Fiber.abort("Sequence cannot be empty.")
    var words = []
    for (word in seed) {
      words.add(word is Num ? word : Fiber.abort("Sequence elements must all be numbers."))
      if (words.count == 16) break
    }
    return words
  }

  // The compiler trusts these hints, which a test holds against the results.
  /// A number from 0 up to, but not including, 1.
  float() -> Num { Well512.fraction(_bits) }

  /// A number from 0 up to, but not including, `limit`.
  float(limit) -> Num { Well512.scaled(_bits, limit) }

  /// A number from `low` up to, but not including, `high`.
  float(low, high) -> Num { Well512.scaled(_bits, high - low) + low }

  /// A whole number of 32 bits.
  int() -> Num { Well512.word(_bits) }

  /// A whole number from 0 up to, but not including, `limit`.
  int(limit) -> Num { Well512.whole(_bits, limit) }

  /// A whole number from `low` up to, but not including, `high`.
  int(low, high) -> Num { Well512.whole(_bits, high - low) + low }

  /// One element, picked by chance.
  sample(items) {
    if (items.count == 0) Fiber.abort("Not enough elements to sample.")
    return items[int(items.count)]
  }

  // Floyd's algorithm, which draws once for each element that it picks.
  /// A list of `wanted` elements, none picked twice.
  sample(items, wanted) {
    var total = items.count
    if (wanted > total) Fiber.abort("Not enough elements to sample.")
    var taken = wanted * 16 < total ? {} : List.filled(total, false)
    var picks = []
    for (last in (total - wanted)...total) {
      var drawn = int(last + 1)
      var choice = taken[drawn] ? last : drawn
      taken[choice] = true
      picks.add(items[choice])
    }
    return picks
  }

  /// Puts a list in a random order, in place.
  shuffle(items) {
    var settled = 0
    while (settled < items.count - 1) {
      var drawn = Well512.whole(_bits, items.count - settled) + settled
      var chosen = items[drawn]
      items[drawn] = items[settled]
      items[settled] = chosen
      settled = settled + 1
    }
  }
}

// It is a foreign class in the interpreter, so none may inherit from it.
Well512.sealAsForeign(Random)
