import "io" for FileSystem

// Join them with `|`. A method that is given none uses `abortOnError`.
class JsonOptions {
  static nil { 0 }
  static escapeSlashes { 1 }
  static abortOnError { 2 }
  static checkCircular { 4 }

  static contains(options, option) { options & option != 0 }
}

// What `decode` gives for a bad text, if it is not to abort.
class JsonError {
  construct new(line, position, message, found) {
    _line = line
    _position = position
    _message = message
    _found = found
  }

  static empty() { JsonError.new(0, 0, "", false) }

  line { _line }
  position { _position }
  message { _message }
  found { _found }
}

class Json {
  static decode(text) { decode(text, JsonOptions.abortOnError) }

  static decode(text, options) {
    var outcome = read_(text)
    if (outcome.count == 1) return outcome[0]
    var error = JsonError.new(outcome[0], outcome[1], outcome[2], true)
    if (!JsonOptions.contains(options, JsonOptions.abortOnError)) return error
    Fiber.abort("JSON error - line %(error.line) pos %(error.position): %(error.message)")
  }

  // An object that JSON has no form for is written as its `toString`.
  static encode(value) { encode(value, JsonOptions.abortOnError) }
  static encode(value, options) { JsonEncoder.new(options).encode(value) }

  static load(path) { load(path, JsonOptions.abortOnError) }
  static load(path, options) { decode(FileSystem.load(path), options) }

  // It gives the text.
  static save(path, value) { save(path, value, JsonOptions.abortOnError) }

  static save(path, value, options) {
    var text = encode(value, options)
    FileSystem.save(path, text)
    return text
  }

  // It gives a list of the value alone, or of an error's line, position and message.
  foreign static read_(text)
}

class JsonEncoder {
  construct new(options) {
    _escapesSlashes = JsonOptions.contains(options, JsonOptions.escapeSlashes)
    _parents = JsonOptions.contains(options, JsonOptions.checkCircular) ?
      [] :
      null
  }

  encode(value) { encode_(value, "") }

  encode_(value, indent) {
    if (value is Num || value is Bool || value is Null) return value.toString
    if (!(value is List || value is Map)) return JsonEncoder.quote_(value.toString, _escapesSlashes)
    if (_parents && _parents.contains(value)) Fiber.abort("Circular JSON")
    if (_parents) _parents.add(value)
    var inner = indent + "  "
    var lines = []
    for (item in value) {
      var text = value is Map ?
        "%(encode(item.key.toString)): %(encode_(item.value, inner))" :
        encode_(item, inner)
      lines.add(inner + text)
    }
    if (_parents) _parents.removeAt(-1)
    var body = "\n%(lines.join(",\n"))\n%(indent)"
    return value is Map ? "{%(body)}" : "[%(body)]"
  }

  foreign static quote_(text, escapesSlashes)
}

var JSON = Json
var JSONError = JsonError
var JSONOptions = JsonOptions
