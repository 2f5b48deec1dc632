// A parser for queries that backtracks with aborts. It prints each tree, and parses that text again.
import "./grammar" for QueryParser
import "./samples" for Samples
import "./tree" for Column

var samples = Samples.new(5)
var uses = {}
var problems = []
var nodes = 0
var attempts = 0

var format = Fn.new {|statements| statements.map {|statement| "%(statement);" }.join("\n") }

for (round in 1..650) {
  var parser = QueryParser.new(samples.script())
  var statements = parser.attempt { parser.script() }
  attempts = attempts + parser.attempts
  if (statements == null) {
    problems.add(parser.problem)
    continue
  }

  for (statement in statements) {
    nodes = nodes + statement.size
    statement.visit {|node|
      if (node is Column) uses[node.name] = (uses[node.name] || 0) + 1
    }
  }
  var printed = format.call(statements)
  if (format.call(QueryParser.new(printed).script()) != printed) Fiber.abort("Printing changed a query.")
}

System.print("%(nodes) nodes in %(attempts) attempts")
System.print("%(uses.count) columns, and %(uses["price"]) uses of price")
System.print("%(problems.count) scripts with mistakes, such as %(problems.take(3).join("; "))")
