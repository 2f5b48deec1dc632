import "./scanner" for Scanner
import "./tree" for Column, Constant, FunctionCall, Insert, Operation, Select,
  Subquery, Update

var Reserved = [
  "and", "by", "from", "insert", "into", "or", "order", "select", "set",
  "update", "values", "where"
]

// A small part of SQL.
class QueryParser is Scanner {
  construct new(text) { super(text) }

  script() {
    var statements = []
    while (!isAtEnd) {
      statements.add(
        firstOf("a statement", [
          Fn.new { insert() }, Fn.new { update() }, Fn.new { select() }
        ])
      )
      symbol(";")
    }
    return statements
  }

  name() {
    var text = word()
    return Reserved.contains(text) ? fail("a name") : text
  }

  inBrackets(rule) {
    symbol("(")
    var inner = rule.call()
    symbol(")")
    return inner
  }

  expressions() { commaList { expression() } }
  condition() { keyword("where") && expression() }

  select() {
    keyword("select")
    var columns = expressions()
    var table = keyword("from") && name()
    var filter = attempt { condition() }
    var order = attempt { keyword("order") && keyword("by") && commaList { column() } }
    return Select.new(columns, table, filter, order || [])
  }

  insert() {
    var table = keyword("insert") && keyword("into") && name()
    return Insert.new(table, keyword("values") && inBrackets { expressions() })
  }

  update() {
    var table = keyword("update") && name()
    return Update.new(
      table, keyword("set") && column(), symbol("=") && sum(), condition()
    )
  }

  chain(operand, operator) {
    var tree = operand.call()
    for (link in many { [operator.call(), operand.call()] }) tree = Operation.new(link[0], tree, link[1])
    return tree
  }

  expression() { chain(Fn.new { conjunction() }) { keyword("or") } }
  conjunction() { chain(Fn.new { comparison() }) { keyword("and") } }
  comparison() { chain(Fn.new { sum() }) { oneOf(["<=", "<", "=", ">"]) } }
  sum() { chain(Fn.new { product() }) { oneOf(["+", "-"]) } }
  product() { chain(Fn.new { operand() }) { symbol("*") } }

  operand() {
    return firstOf("an operand", [
      Fn.new { FunctionCall.new(name(), inBrackets { expressions() }) },
      Fn.new { column() },
      Fn.new { Constant.new(Num.fromString(digits())) },
      Fn.new { text() },
      Fn.new { Subquery.new(inBrackets { select() }) },
      Fn.new { inBrackets { expression() } }
    ])
  }

  column() { attempt { Column.new(name(), symbol(".") && name()) } || Column.new(null, name()) }

  text() {
    symbol("'")
    var content = take("some text") {|byte| byte != 39 }
    symbol("'")
    return Constant.new(content)
  }
}
