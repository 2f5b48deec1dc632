export const COLLECTIONS = {
  Sequence: `What a loop can go through. A subclass defines \`iterate\` and \`iteratorValue\`, and gets the rest.
    iterate(iterator) — The next position of a loop, starting from null, or false at the end.
    iteratorValue(iterator) — The element at a position that \`iterate\` gave.
    all(test) — Whether every element passes. It stops at the first that fails.
    any(test) — Whether some element passes. It stops at the first that does.
    contains(value) — Whether some element equals the value.
    count — How many elements there are.
    count(test) — How many elements pass.
    each(action) — Calls the function with each element in turn.
    isEmpty — Whether there is no element.
    join() — The elements as one string, with nothing between.
    join(separator) — The elements as one string, with the separator between.
    map(transform) — A lazy sequence of what the function makes of each element.
    reduce(combine) — Folds the elements into one, starting with the first. There must be one.
    reduce(start, combine) — Folds the elements into one, starting with \`start\`.
    skip(count) — A lazy sequence of what follows the first \`count\` elements.
    take(count) — A lazy sequence of at most the first \`count\` elements.
    toList — The elements, in a new list.
    where(test) — A lazy sequence of the elements that pass.`,
  MapSequence: `What \`map\` gives. It calls its function anew on each pass.
    static new(sequence, transform) — The same as \`sequence.map(transform)\`.`,
  SkipSequence: `What \`skip\` gives.
    static new(sequence, count) — Like \`sequence.skip(count)\`.`,
  TakeSequence: `What \`take\` gives.
    static new(sequence, count) — Like \`sequence.take(count)\`.`,
  WhereSequence: `What \`where\` gives. It calls its test anew on each pass.
    static new(sequence, test) — The same as \`sequence.where(test)\`.`,
  List: `Elements in order. A negative index counts from the end.
    [index] — The element at an index, or a new list of those in a range.
    [index]=(value) — Replaces the element at an index.
    +(sequence) — A new list of these elements and then those.
    *(count) — A new list with these elements \`count\` times over.
    add(value) — Puts a value at the end, and gives it.
    addAll(sequence) — Puts each element of a sequence at the end, and gives the sequence.
    clear() — Empties the list.
    indexOf(value) — Where the value first is, or -1.
    insert(index, value) — Puts a value at an index, and moves the later ones up.
    remove(value) — Takes out the first element that equals the value, and gives it, or null.
    removeAt(index) — Takes out the element at an index, and gives it.
    sort() — Orders the list in place by \`<\`, and gives it.
    sort(isBefore) — Orders the list in place, by a function that says whether one element goes before another.
    swap(index, otherIndex) — Exchanges two elements.
    static new() — An empty list.
    static filled(count, value) — A list that has the same value \`count\` times.`,
  Map: `Values by key. A key is a number, string, range, class, Bool or null.
    [key] — The value for a key, or null.
    [key]=(value) — Sets the value for a key.
    clear() — Empties the map.
    containsKey(key) — Whether the key is there, even with null for its value.
    keys — A sequence of the keys.
    remove(key) — Takes out a key, and gives its value, or null.
    values — A sequence of the values.
    static new() — An empty map.`,
  MapEntry: `What a loop over a map gives.
    key — The entry's key.
    value — The entry's value.
    static new(key, value) — An entry that belongs to no map.`,
  MapKeySequence: `The keys of a map.
    static new(map) — The same as \`map.keys\`.`,
  MapValueSequence: `The values of a map.
    static new(map) — The same as \`map.values\`.`,
  Range: `The numbers from one to another, in steps of 1, up or down.
    from — The number before the dots.
    to — The number after the dots.
    min — The lesser of its two ends.
    max — The greater of its two ends.
    isInclusive — Whether it takes in \`to\`, as \`..\` does and \`...\` does not.`,
  String: `Bytes that cannot change, usually UTF-8. Indexes count bytes, and loops go by code points.
    [index] — The code point that starts at a byte index, or those in a range, as a string.
    +(other) — This string and then the other.
    *(count) — This string \`count\` times over.
    bytes — A sequence of the bytes, as numbers.
    bytesAt(indexOrRange) — A string of exactly those bytes, whole code points or not.
    codePoints — A sequence of the code points, as numbers.
    contains(part) — Whether the other string is somewhere in this one.
    count — How many code points there are. It reads them all.
    endsWith(suffix) — Whether the other string is at the end of this one.
    indexOf(part) — The byte index where the other string first is, or -1.
    indexOf(part, start) — The byte index where the other string next is, from \`start\` on, or -1.
    replace(old, replacement) — A string with each \`old\` replaced.
    split(separator) — A list of the pieces between separators.
    startsWith(prefix) — Whether the other string is at the start of this one.
    trim() — The string without white space at either end.
    trim(characters) — The string without any of those characters at either end.
    trimEnd() — The string without white space at its end.
    trimEnd(characters) — The string without any of those characters at its end.
    trimStart() — The string without white space at its start.
    trimStart(characters) — The string without any of those characters at its start.
    static fromByte(byte) — A string of one byte.
    static fromCodePoint(codePoint) — A string of one code point, in UTF-8.`,
  StringByteSequence: `The bytes of a string.
    [index] — The byte at an index, or a list of those in a range.
    static new(string) — The same as \`string.bytes\`.`,
  StringCodePointSequence: `The code points of a string.
    [index] — The code point that starts at a byte index, or -1 inside one.
    static new(string) — The same as \`string.codePoints\`.`,
};
