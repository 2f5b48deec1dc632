import "./values" for Closure, Native, Returned, Scope, Thrown, Values

class Literal {
  construct new(value) { _value = value }
  evaluate(scope) { _value }
}

class Variable {
  construct new(name) { _name = name }
  evaluate(scope) { scope[_name] }
  assign(scope, value) { scope[_name] = value }
}

class ListLiteral {
  construct new(items) { _items = items }
  evaluate(scope) { _items.map {|item| item.evaluate(scope) }.toList }
}

class RecordLiteral {
  construct new(fields) { _fields = fields }

  evaluate(scope) {
    var record = {}
    for (field in _fields) record[field[0]] = field[1].evaluate(scope)
    return record
  }
}

class Function {
  construct new(parameters, body) {
    _parameters = parameters
    _body = body
  }

  evaluate(scope) { Closure.new(_parameters, _body, scope) }
}

class Not {
  construct new(operand) { _operand = operand }
  evaluate(scope) { !Values.isTrue(_operand.evaluate(scope)) }
}

class Logical {
  construct new(operator, left, right) {
    _stopsAt = operator == "or"
    _left = left
    _right = right
  }

  evaluate(scope) {
    var left = _left.evaluate(scope)
    return Values.isTrue(left) == _stopsAt ? left : _right.evaluate(scope)
  }
}

class Binary {
  construct new(operator, left, right) {
    _operator = operator
    _left = left
    _right = right
  }

  evaluate(scope) {
    var left = _left.evaluate(scope)
    var right = _right.evaluate(scope)
    if (_operator == "==") return left == right
    if (_operator == "!=") return left != right
    if (_operator == "+" && left is String) return left + Values.show(right)
    if (_operator == "+" && left is List && right is List) return left + right
    if (!(left is Num && right is Num)) {
      Fiber.abort("cannot apply %(_operator) to %(Values.typeOf(left)) and %(Values.typeOf(right))")
    }
    if (_operator == "+") return left + right
    if (_operator == "-") return left - right
    if (_operator == "*") return left * right
    if (_operator == "<") return left < right
    if (_operator == ">") return left > right
    if (_operator == "<=") return left <= right
    if (_operator == ">=") return left >= right
    if (right == 0) Fiber.abort("division by zero")
    return _operator == "/" ? left / right : left % right
  }
}

class Index {
  construct new(target, key) {
    _target = target
    _key = key
  }

  evaluate(scope) { container(scope)[_key.evaluate(scope)] }
  assign(scope, value) { container(scope)[_key.evaluate(scope)] = value }

  container(scope) {
    var target = _target.evaluate(scope)
    if (target is List || target is Map || target is String) return target
    Fiber.abort("cannot index %(Values.typeOf(target))")
  }
}

class Call {
  construct new(callee, arguments) {
    _callee = callee
    _arguments = arguments
  }

  evaluate(scope) {
    var callee = _callee.evaluate(scope)
    if (!(callee is Closure || callee is Native)) Fiber.abort("cannot call %(Values.typeOf(callee))")
    return callee.apply(
      _arguments.map {|argument| argument.evaluate(scope) }.toList
    )
  }
}

class Assignment {
  construct new(target, value) {
    _target = target
    _value = value
  }

  evaluate(scope) { _target.assign(scope, _value.evaluate(scope)) }
}

class Let {
  construct new(name, value) {
    _name = name
    _value = value
  }

  evaluate(scope) { scope.define(_name, _value.evaluate(scope)) }
}

class Block {
  construct new(statements) { _statements = statements }
  evaluate(scope) { runIn(Scope.new(scope)) }

  runIn(scope) {
    for (statement in _statements) {
      var result = statement.evaluate(scope)
      if (result is Returned) return result
    }
  }
}

class If {
  construct new(condition, whenTrue, whenFalse) {
    _condition = condition
    _whenTrue = whenTrue
    _whenFalse = whenFalse
  }

  evaluate(scope) {
    if (Values.isTrue(_condition.evaluate(scope))) return _whenTrue.evaluate(scope)
    if (_whenFalse) return _whenFalse.evaluate(scope)
  }
}

class While {
  construct new(condition, body) {
    _condition = condition
    _body = body
  }

  evaluate(scope) {
    while (Values.isTrue(_condition.evaluate(scope))) {
      var result = _body.evaluate(scope)
      if (result is Returned) return result
    }
  }
}

class For {
  construct new(name, items, body) {
    _name = name
    _items = items
    _body = body
  }

  evaluate(scope) {
    for (item in _items.evaluate(scope)) {
      var inner = Scope.new(scope)
      inner.define(_name, item)
      var result = _body.runIn(inner)
      if (result is Returned) return result
    }
  }
}

class Return {
  construct new(value) { _value = value }
  evaluate(scope) { Returned.new(_value.evaluate(scope)) }
}

class Throw {
  construct new(value) { _value = value }
  evaluate(scope) { Fiber.abort(Thrown.new(_value.evaluate(scope))) }
}

class Try {
  construct new(body, name, handler) {
    _body = body
    _name = name
    _handler = handler
  }

  evaluate(scope) {
    var attempt = Fiber.new { _body.evaluate(scope) }
    var result = attempt.try()
    if (attempt.error == null) return result
    var inner = Scope.new(scope)
    inner.define(_name, result is Thrown ? result.value : result)
    return _handler.runIn(inner)
  }
}
