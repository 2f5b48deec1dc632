// A tree-walking interpreter for a small scripting language. Each script runs inside `try`.
import "./parser" for Parser
import "./scripts" for Scripts
import "./values" for Values

var runScript = Fn.new {|source|
  var output = []
  var session = Fiber.new { Parser.new(source).program().evaluate(Values.globals(output)) }
  session.try()
  if (session.error) output.add("error: %(session.error)")
  return output.join("\n")
}

var transcript
for (round in 1..6) transcript = Scripts.map {|source| runScript.call(source) }.join("\n")
System.print(transcript)
