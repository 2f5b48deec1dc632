// Makes well-formed Wren programs that end, and that print the same on any correct implementation.
import { Choices } from "./choices.js";
import { baseClass, derivedClass, METHOD_COUNT } from "./classes.js";
import { Scope } from "./expressions.js";
import { helpersFor } from "./helpers.js";
import { Statements } from "./statements.js";
import { chooseTraits } from "./traits.js";

/** Each module has its own copy of an imported variable, so an assignment to one of these is seen there alone. */
const GLOBALS = [
  { name: "Shared", kind: "num", isTopLevel: true },
  { name: "Items", kind: "list", isTopLevel: true },
  { name: "Table", kind: "map", isTopLevel: true },
];
export const DECLARATIONS = "var Shared = 1\nvar Items = [1, 2]\nvar Table = {}";

/** Runs a function's body with fresh fuel, and prints how it ended. */
function trial(body, { hasFibers }) {
  if (!hasFibers) return `Fuel.fill(300)\nSystem.print(Fn.new {\n${body}\n}.call())`;
  return `Fuel.fill(60)\nDriver.print(Fiber.new {\n${body}\n})`;
}

function trials(statements, scope) {
  const { choices, traits } = scope;
  const bodies = choices.times(2, 3, () => statements.body(scope, 2));
  bodies.push("for (block in Saved.take(6).toList * 2) System.print(block.call(Fuel.left))");
  if (traits.exact) bodies.push("System.print([Table, Base.attributes])");
  return bodies.map((body) => trial(body, traits));
}

/** The sources of a program's modules, by their file names without the extension. It starts at `main`. */
export function generateProgram(seed, { exact = false } = {}) {
  const choices = new Choices(seed);
  const traits = chooseTraits(choices, exact);
  const statements = new Statements(choices, traits);
  const scope = new Scope(choices, traits, GLOBALS);
  const helpers = helpersFor(traits, scope.pause("value"));
  const meta = traits.hasMeta ? ['import "meta" for Meta'] : [];
  const classes = [baseClass(statements, scope), derivedClass(statements, scope)];
  const outside = scope.calling(METHOD_COUNT);
  const script = statements.sequence(outside, 1, { isTopLevel: true });
  // A yield from the root fiber would end the program, and so may an abort.
  const runsAtRoot = !traits.pauses.includes("yield") && choices.oneIn(2);
  const linesOf = (...lines) => `${lines.flat().join("\n")}\n`;

  if (!traits.hasModules) {
    const last = runsAtRoot ? ["Fuel.fill(300)", script.code] : [];
    return { main: linesOf(meta, helpers.code, DECLARATIONS, classes, trials(statements, outside), last) };
  }

  const header = [...meta, `import "./helpers" for ${helpers.names}, ${GLOBALS.map(({ name }) => name).join(", ")}`];
  const imports = [...header, 'import "./base" for Base, Derived'];
  const exported = script.scope.variables.slice(GLOBALS.length).map(({ name }) => name);
  const importScript = exported.length > 0 ? `import "./script" for ${exported.join(", ")}` : 'import "./script"';
  const usingScript = runsAtRoot
    ? [trials(statements, outside), "Fuel.fill(300)", importScript, trial(statements.body(script.scope, 1), traits)]
    : [trial('import "./script"', traits), importScript, trials(statements, script.scope)];
  return {
    main: linesOf(imports, ...usingScript),
    helpers: linesOf(helpers.code, DECLARATIONS),
    // These two import each other.
    base: linesOf(header, classes[0], 'import "./derived" for Derived'),
    derived: linesOf(header, 'import "./base" for Base', classes[1]),
    script: linesOf(imports, script.code),
  };
}
