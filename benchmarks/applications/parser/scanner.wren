class SyntaxError {
  construct new(position, expected) {
    _position = position
    _expected = expected
  }

  position { _position }
  expected { _expected }
}

// The base of a backtracking parser. A rule that does not match aborts, and `attempt` rewinds.
class Scanner {
  construct new(text) {
    _text = text
    _bytes = text.bytes
    _position = 0
    _furthest = SyntaxError.new(0, "a statement")
    _attempts = 0
  }

  attempts { _attempts }
  isAtEnd { skipSpace() == _bytes.count }
  byte { _position < _bytes.count ? _bytes[_position] : 0 }

  static isDigit(byte) { byte >= 48 && byte <= 57 }
  static isLetter(byte) { byte >= 97 && byte <= 122 || byte == 95 }

  // The failure that got furthest is the one that a person would want to hear of.
  problem {
    var lines = _text[0..._furthest.position].split("\n")
    return "%(lines.count):%(lines[-1].count + 1): expected %(_furthest.expected)"
  }

  fail(expected) {
    var error = SyntaxError.new(_position, expected)
    if (_position >= _furthest.position) _furthest = error
    Fiber.abort(error)
  }

  attempt(rule) {
    var start = _position
    var fiber = Fiber.new(rule)
    var result = fiber.try()
    _attempts = _attempts + 1
    if (fiber.error == null) return result
    if (!(fiber.error is SyntaxError)) Fiber.abort(fiber.error)
    _position = start
    return null
  }

  firstOf(name, rules) {
    for (rule in rules) {
      var result = attempt(rule)
      if (result != null) return result
    }
    fail(name)
  }

  many(rule) {
    var results = []
    var result
    while (result = attempt(rule)) results.add(result)
    return results
  }

  commaList(rule) { [rule.call()] + many { symbol(",") && rule.call() } }

  skipSpace() {
    while (byte == 32 || byte == 10) _position = _position + 1
    return _position
  }

  take(name, accepts) {
    var start = skipSpace()
    while (byte != 0 && accepts.call(byte)) _position = _position + 1
    return _position > start ? _text[start..._position] : fail(name)
  }

  word() { take("a word") {|byte| Scanner.isLetter(byte) } }
  digits() { take("a number") {|byte| Scanner.isDigit(byte) } }

  keyword(wanted) {
    var start = skipSpace()
    if (word() == wanted) return wanted
    _position = start
    fail(wanted)
  }

  symbol(wanted) {
    var end = skipSpace() + wanted.count
    if (end > _bytes.count || _text[_position...end] != wanted) fail("'%(wanted)'")
    _position = end
    return wanted
  }

  oneOf(symbols) { firstOf(symbols.join(" or "), symbols.map {|wanted| Fn.new { symbol(wanted) } }) }
}
