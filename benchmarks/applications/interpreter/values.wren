class Scope {
  construct new(outer) {
    _outer = outer
    _variables = {}
  }

  define(name, value) { _variables[name] = value }

  [name] {
    if (_variables.containsKey(name)) return _variables[name]
    return _outer ? _outer[name] : Fiber.abort("%(name) is not defined")
  }

  [name]=(value) {
    if (_variables.containsKey(name)) return _variables[name] = value
    return _outer ?
      (_outer[name] = value) :
      Fiber.abort("%(name) is not defined")
  }
}

// What a `return` statement gives to the blocks around it.
class Returned {
  construct new(value) { _value = value }
  value { _value }
}

// What a `throw` statement aborts with.
class Thrown {
  construct new(value) { _value = value }
  value { _value }
}

class Closure {
  construct new(parameters, body, scope) {
    _parameters = parameters
    _body = body
    _scope = scope
  }

  apply(arguments) {
    if (arguments.count != _parameters.count) Fiber.abort("expected %(_parameters.count) arguments")
    var scope = Scope.new(_scope)
    for (index in 0..._parameters.count) scope.define(_parameters[index], arguments[index])
    var result = _body.runIn(scope)
    return result is Returned ? result.value : null
  }
}

class Native {
  construct new(action) { _action = action }
  apply(arguments) { _action.call(arguments) }
}

class Values {
  static isTrue(value) { value != null && value != false && value != 0 && value != "" }

  static typeOf(value) {
    if (value is Num) return "number"
    if (value is String) return "string"
    if (value is List) return "list"
    if (value is Map) return "record"
    if (value is Closure || value is Native) return "function"
    return value is Bool ? "boolean" : "nil"
  }

  static show(value) {
    if (value == null) return "nil"
    if (value is List) return "[" + value.map {|item| show(item) }.join(", ") + "]"
    if (value is Map) return "<record of %(value.count)>"
    if (value is Closure || value is Native) return "<function>"
    return value.toString
  }

  static globals(output) {
    var natives = {
      "print": Fn.new {|arguments| output.add(arguments.map {|value| show(value) }.join(" ")) },
      "len": Fn.new {|arguments| arguments[0].count },
      "push": Fn.new {|arguments| arguments[0].add(arguments[1]) },
      "slice": Fn.new {|arguments| arguments[0][arguments[1]...arguments[2]] },
      "range": Fn.new {|arguments| (arguments[0]...arguments[1]).toList },
      "floor": Fn.new {|arguments| arguments[0].floor },
      "split": Fn.new {|arguments| arguments[0].split(arguments[1]) },
      "type": Fn.new {|arguments| typeOf(arguments[0]) }
    }
    var scope = Scope.new(null)
    for (entry in natives) scope.define(entry.key, Native.new(entry.value))
    return scope
  }
}
