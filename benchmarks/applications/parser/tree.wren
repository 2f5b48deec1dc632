class Node {
  children { [] }
  size { children.reduce(1) {|total, child| total + child.size } }

  visit(action) {
    action.call(this)
    for (child in children) child.visit(action)
  }
}

class Constant is Node {
  construct new(value) { _value = value }
  toString { _value is String ? "'%(_value)'" : _value.toString }
}

class Column is Node {
  construct new(table, name) {
    _table = table
    _name = name
  }

  name { _name }
  toString { _table ? "%(_table).%(_name)" : _name }
}

class Operation is Node {
  construct new(operator, left, right) {
    _operator = operator
    _left = left
    _right = right
  }

  children { [_left, _right] }
  toString { "(%(_left) %(_operator) %(_right))" }
}

class FunctionCall is Node {
  construct new(name, arguments) {
    _name = name
    _arguments = arguments
  }

  children { _arguments }
  toString { "%(_name)(%(_arguments.join(", ")))" }
}

class Select is Node {
  construct new(columns, table, condition, order) {
    _columns = columns
    _table = table
    _condition = condition
    _order = order
  }

  children { _columns + (_condition ? [_condition] : []) + _order }

  toString {
    var clauses = ["select %(_columns.join(", "))", "from %(_table)"]
    if (_condition) clauses.add("where %(_condition)")
    if (!_order.isEmpty) clauses.add("order by %(_order.join(", "))")
    return clauses.join(" ")
  }
}

class Subquery is Node {
  construct new(select) { _select = select }
  children { [_select] }
  toString { "(%(_select))" }
}

class Insert is Node {
  construct new(table, values) {
    _table = table
    _values = values
  }

  children { _values }
  toString { "insert into %(_table) values (%(_values.join(", ")))" }
}

class Update is Node {
  construct new(table, column, value, condition) {
    _table = table
    _column = column
    _value = value
    _condition = condition
  }

  children { [_column, _value, _condition] }
  toString { "update %(_table) set %(_column) = %(_value) where %(_condition)" }
}
