// The calls that the `methods` suite times. Each leaves its inputs as it found them, and `i` counts its repeats.

/** How to make each input, for a size `n`. A call gets those that it mentions. */
export const INPUTS = {
  numbers: "(0...n).map {|k| k * 7919 % n }.toList",
  floats: "(0...n).map {|k| (k * 7919 % n) / 7 }.toList",
  objects: "(0...n).map {|k| Item.new(k) }.toList",
  words: '(0...n).map {|k| "w%(k * 7919 % n)" }.toList',
  nulls: "List.filled(n, null)",
  text: 'Item.textOf("lorem ipsum, ", n)',
  accents: 'Item.textOf("né, ", 5 * (n / 5).ceil)',
  padded: 'Item.textOf(" ", n) + "x" + Item.textOf(" ", n)',
  range: "0...n",
  byNumber: "Item.mapOf(0...n)",
  byFloat: "Item.mapOf((0...n).map {|k| k / 7 })",
  byWord: 'Item.mapOf((0...n).map {|k| "w%(k)" })',
  bySentence: 'Item.mapOf((0...n).map {|k| "a rather long key, number %(k)" })',
  byRange: "Item.mapOf((0...n).map {|k| k..n })",
  random: "Random.new(1)",
  path: 'Item.fileOf(Item.textOf("x", n))',
};

const lines = (text) => text.trim().split(/\n\s*/);

export const CALLS = {
  List: lines(`
    List.filled(n, i)
    numbers[i % n] = numbers[-1 - i % n]
    numbers[1..-1]
    objects[-1..0]
    numbers + numbers
    objects + objects
    numbers * 3
    [0] * n
    [].addAll(objects)
    [].addAll(range)
    numbers.toList.clear()
    numbers.indexOf(-1)
    numbers.indexOf(0.5)
    floats.indexOf(0 * -1)
    objects.indexOf(null)
    words.indexOf("w")
    numbers.contains(-1)
    words.contains("w")
    objects.contains(random)
    objects.add(objects.removeAt(-1))
    numbers.add(numbers.removeAt(0))
    objects.add(objects.removeAt(0))
    numbers.insert(0, numbers.removeAt(-1))
    objects.insert(0, objects.removeAt(-1))
    numbers.insert(i * 31 % n, numbers.removeAt(i * 17 % n))
    objects.insert(i * 31 % n, objects.removeAt(i * 17 % n))
    objects.add(objects.remove(objects[i * 17 % n]))
    objects.swap(0, i % n)
    numbers.toList.sort()
    floats.toList.sort {|a, b| a > b }
    numbers.toString
    floats.join(" ")
    words.join()`),
  Sequence: lines(`
    numbers.all {|x| x >= 0 }
    numbers.any {|x| x < 0 }
    numbers.count {|x| x > 3 }
    numbers.each {|x| x }
    numbers.reduce {|a, b| a + b }
    floats.reduce(0) {|a, b| a + b }
    numbers.map {|x| x + 1 }.toList
    numbers.where {|x| x > 3 }.toList
    numbers.skip(2).toList
    numbers.take(n - 1).count
    numbers.where {|x| x < 0 }.isEmpty
    range.toList
    range.count
    range.contains(-1)
    (i..n).min + (i...n).max + (i..n).from
    (i..n).toString`),
  String: lines(`
    text + "!"
    (text + "%(i)")[-1]
    text == text[0..-2] + "!"
    text * 3
    text[i % n]
    accents[i % n]
    text[1..-1]
    accents[1..-1]
    text[-1..0]
    accents[-1..0]
    text.count + accents.count
    (i % 2 == 0 ? accents : text).count
    text.bytes[i % n]
    text.bytes.toList
    accents.codePoints.toList
    accents.codePoints[0]
    text.toList
    accents.toList
    text.map {|c| c }.join()
    text.contains("ipsa")
    text.indexOf("m,x", 1)
    text.startsWith(text)
    accents.endsWith(accents)
    text.split(" ")
    text.split("?")
    text.replace("m", "mm")
    text.replace("?", "!")
    text.trim()
    padded.trim()
    padded.trimStart("é ")
    padded.trimEnd(" ")
    String.fromByte(i % 256)
    String.fromCodePoint(i % 20000)`),
  Map: lines(`
    Item.mapOf(numbers)
    Item.mapOf(floats)
    Item.mapOf(words)
    byNumber[i % n]
    byFloat[(i % n) / 7]
    byWord[words[i % n]]
    byWord["w%(i % n)"]
    bySentence["a rather long key, number %(i % n)"]
    byRange[(i % n)..n]
    byNumber.containsKey(-i)
    byWord.containsKey(null)
    byNumber[i % n] = byNumber.remove(i % n)
    byWord[words[i % n]] = byWord.remove(words[i % n])
    byNumber.keys.toList
    byWord.values.toList
    byNumber.keys.contains(-1)
    byNumber.count {|entry| entry.value }
    byWord.toString
    {"x": i, "y": n}.clear()`),
  Num: [
    ..."abs acos asin atan cbrt ceil cos exp floor fraction isInteger log log2 round sign sin sqrt tan truncate"
      .split(" ")
      .map((name) => `((i % 1000) / 1001).${name}`),
    ...lines(`
      (i * 1e6).sin
      (i / 7).atan(n)
      (i / 7).pow(1.5)
      2.pow(i % 60)
      10.pow(i % 15)
      i.min(n).max(3).clamp(0, 9)
      (i * 1e9 + 0.5) % 9973.5
      (i * 1e17) % 9973
      (i * 1e9 & 255) | ~i ^ (i << 3) >> 1
      i.toString
      (i * 1e9).toString
      (i / 7).toString
      (i / 8).toString
      (i * 1e15).toString
      (i * 1e-15).toString
      Num.fromString("12345")
      Num.fromString("-123.45")
      Num.fromString("1.5e10")
      Num.fromString("0xff")
      Num.fromString(text)`),
  ],
  Object: lines(`
    Object.same(i, random)
    random is Sequence
    random.type.supertype.name
    random.toString
    (i > 3).toString
    Fn.new {|x| x + i }.call(1, 2)
    Fn.new {|a, b, c, d| a + i }.call(1, 2, 3, 4)
    Fiber.new { i }.call()
    Fiber.new { Fiber.yield(i) }.call()
    Fiber.new { Fiber.abort("No.") }.try()
    System.clock`),
  Modules: lines(`
    Random.new(i)
    Random.new(numbers)
    random.float(1, 2)
    random.int(n)
    random.sample(objects)
    random.sample(objects, (n / 2).floor)
    random.shuffle(objects)
    Timer.sleep(0)
    File.read(path)
    File.exists(path)
    File.size(path)
    File.realPath(path)
    File.open(path) {|file| file.readBytes(n) }
    File.create(path) {|file| file.writeBytes(text) }
    Directory.list(".")
    Directory.exists(path)
    Stat.path(path).isFile
    Process.cwd
    Process.arguments
    Platform.name`),
};
