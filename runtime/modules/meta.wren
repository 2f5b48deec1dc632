import "./meta-native" for Compiler

/// Compiles Wren while the program runs.
class Meta {
  /// A function that runs the statements, or null if they do not compile.
  static compile(source) { Compiler.statements_(source, true) }

  /// A function that gives the expression's value, or null if it does not compile.
  static compileExpression(source) { Compiler.expression_(source) }

  /// The names of a module's variables.
  static getModuleVariables(name) { Compiler.variablesOf_(name) }

  /// Runs statements in the module that calls.
  static eval(source) {
    var code = Compiler.statements_(source, false) || Fiber.abort("Could not compile source code.")
    code.call()
  }
}
