var Keywords = {}
for (word in "and catch else false fn for if in let nil not or return throw true try while".split(" ")) {
  Keywords[word] = true
}

class Token {
  construct new(kind, text, line) {
    _kind = kind
    _text = text
    _line = line
  }

  kind { _kind }
  text { _text }
  line { _line }
  toString { _kind == "end" ? "the end" : "'%(_text)'" }
}

class Lexer {
  construct new(source) {
    _source = source
    _position = 0
    _line = 1
  }

  tokens {
    var tokens = []
    while (skipSpace()) tokens.add(next())
    tokens.add(Token.new("end", "", _line))
    return tokens
  }

  peek { _position < _source.bytes.count ? _source[_position] : "" }
  isDigit(char) { char != "" && "0123456789".contains(char) }
  isLetter(char) { char != "" && (char == "_" || (char.bytes[0] | 32) >= 97 && (char.bytes[0] | 32) <= 122) }

  skipSpace() {
    while (peek == " " || peek == "\n" || peek == "#") {
      if (peek == "#") {
        takeWhile {|char| char != "\n" }
      } else {
        if (peek == "\n") _line = _line + 1
        _position = _position + 1
      }
    }
    return peek != ""
  }

  takeWhile(accepts) {
    var start = _position
    while (peek != "" && accepts.call(peek)) _position = _position + 1
    return _source[start..._position]
  }

  next() {
    if (isDigit(peek)) return Token.new("number", takeWhile {|char| isDigit(char) || char == "." }, _line)
    if (isLetter(peek)) {
      var word = takeWhile {|char| isLetter(char) || isDigit(char) }
      return Token.new(Keywords.containsKey(word) ? word : "name", word, _line)
    }
    var first = peek
    _position = _position + 1
    if (first == "'") {
      var text = takeWhile {|char| char != "'" }
      _position = _position + 1
      return Token.new("string", text, _line)
    }
    if ("=!<>".contains(first) && peek == "=") {
      _position = _position + 1
      first = first + "="
    }
    return Token.new(first, first, _line)
  }
}
