import "./meta-native" for Compiler

class Meta {
  static compile(source) { Compiler.statements_(source, true) }
  static compileExpression(source) { Compiler.expression_(source) }
  static getModuleVariables(name) { Compiler.variablesOf_(name) }

  static eval(source) {
    var code = Compiler.statements_(source, false) || Fiber.abort("Could not compile source code.")
    code.call()
  }
}
