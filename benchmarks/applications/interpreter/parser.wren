import "./lexer" for Lexer
import "./nodes" for Assignment, Binary, Block, Call, For, Function, If, Index,
  Let, ListLiteral, Literal, Logical
import "./nodes" for Not, RecordLiteral, Return, Throw, Try, Variable, While

var Precedence = {
  "or": 1,
  "and": 2,
  "==": 3,
  "!=": 3,
  "<": 4,
  ">": 4,
  "<=": 4,
  ">=": 4,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  "\%": 6
}
var Constants = {"true": true, "false": false, "nil": null}

class Parser {
  construct new(source) {
    _tokens = Lexer.new(source).tokens
    _position = 0
  }

  program() { statementsUntil("end") }

  current { _tokens[_position] }
  advance() { _tokens[(_position = _position + 1) - 1] }
  accept(kind) { current.kind == kind && advance() }
  expect(kind) { accept(kind) || fail(kind) }
  fail(wanted) { Fiber.abort("line %(current.line): expected %(wanted), found %(current)") }

  listUntil(closer, parseItem) {
    var items = []
    while (!accept(closer)) {
      if (!items.isEmpty) expect(",")
      items.add(parseItem.call())
    }
    return items
  }

  statementsUntil(closer) {
    var statements = []
    while (!accept(closer)) {
      statements.add(statement())
      accept(";")
    }
    return Block.new(statements)
  }

  block() { expect("{") && statementsUntil("}") }

  statement() {
    if (accept("let")) return Let.new(expect("name").text, expect("=") && expression())
    if (accept("if")) return If.new(expression(), block(), accept("else") && (current.kind == "if" ? statement() : block()))
    if (accept("while")) return While.new(expression(), block())
    if (accept("for")) return For.new(expect("name").text, expect("in") && expression(), block())
    if (accept("try")) return Try.new(block(), expect("catch") && expect("name").text, block())
    if (accept("return")) return Return.new(expression())
    if (accept("throw")) return Throw.new(expression())
    var target = expression()
    if (!accept("=")) return target
    if (!(target is Variable || target is Index)) fail("a place to assign to")
    return Assignment.new(target, expression())
  }

  expression() { binary(1) }

  binary(lowest) {
    var left = unary()
    while ((Precedence[current.kind] || 0) >= lowest) {
      var operator = advance().kind
      var nodeClass = Precedence[operator] <= 2 ? Logical : Binary
      left = nodeClass.new(operator, left, binary(Precedence[operator] + 1))
    }
    return left
  }

  unary() {
    if (accept("not")) return Not.new(unary())
    if (accept("-")) return Binary.new("-", Literal.new(0), unary())
    var node = primary()
    while (true) {
      if (accept("(")) {
        node = Call.new(node, listUntil(")") { expression() })
      } else if (accept("[")) {
        node = Index.new(node, expression())
        expect("]")
      } else if (accept(".")) {
        node = Index.new(node, Literal.new(expect("name").text))
      } else {
        return node
      }
    }
  }

  primary() {
    if (current.kind == "number") return Literal.new(Num.fromString(advance().text))
    if (current.kind == "string") return Literal.new(advance().text)
    if (current.kind == "name") return Variable.new(advance().text)
    if (Constants.containsKey(current.kind)) return Literal.new(Constants[advance().kind])
    if (accept("[")) return ListLiteral.new(listUntil("]") { expression() })
    if (accept("{")) return RecordLiteral.new(listUntil("}") { [expect("name").text, expect(":") && expression()] })
    if (accept("fn")) return Function.new(expect("(") && listUntil(")") { expect("name").text }, block())
    if (!accept("(")) fail("an expression")
    var inner = expression()
    expect(")")
    return inner
  }
}
