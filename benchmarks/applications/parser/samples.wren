var Tables = ["orders", "customers", "parts", "shipments"]
var Columns = ["id", "name", "price", "quantity", "city", "weight", "placed_on"]
var Functions = ["max", "min", "round", "coalesce"]
var Texts = ["north", "on hold", "blue steel", "paid"]

// Makes up the scripts to parse.
class Samples {
  construct new(seed) { _state = seed }

  below(limit) { (_state = _state * 48271 % 2147483647) % limit }
  pick(items) { items[below(items.count)] }
  several(most, make) { (0..below(most)).map { make.call() }.join(", ") }

  column() { below(3) == 0 ? "%(pick(Tables)).%(pick(Columns))" : pick(Columns) }

  value(depth) {
    var kind = below(depth > 0 ? 9 : 4)
    if (kind < 2) return column()
    if (kind == 2) return below(5000).toString
    if (kind == 3) return "'%(pick(Texts))'"
    if (kind == 4) return "%(pick(Functions))(%(several(2) { value(depth - 1) }))"
    if (kind == 5) return "(%(value(depth - 1)) + %(value(depth - 1)))"
    if (kind == 6 && below(3) == 0) return "(%(select(depth - 1)))"
    return "%(value(depth - 1)) %(pick(["+", "-", "*"])) %(value(depth - 1))"
  }

  condition(depth) {
    var test = "%(value(depth)) %(pick(["=", "<", "<=", ">"])) %(value(0))"
    return below(3) == 0 ?
      "%(test) %(pick(["and", "or"])) %(condition(depth))" :
      test
  }

  select(depth) {
    var text = "select %(several(3) { value(depth) })\n  from %(pick(Tables))"
    if (below(4) > 0) text = text + "\n  where " + condition(depth)
    if (below(3) == 0) text = text + "\n  order by " + several(2) { column() }
    return text
  }

  statement() {
    var kind = below(5)
    if (kind == 0) return "insert into %(pick(Tables)) values (%(several(5) { value(1) }))"
    if (kind == 1) return "update %(pick(Tables)) set %(column()) = %(value(2)) where %(condition(1))"
    return select(2)
  }

  // One script in eight has a mistake.
  script() {
    var text = (1..6).map { statement() + ";\n" }.join()
    if (below(8) > 0) return text
    var cut = below(text.count)
    return text[0...cut] + " ) " + text[cut..-1]
  }
}
