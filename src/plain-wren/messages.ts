import { catalogue } from "../diagnostics/catalogue.js";
import { MAX_NAME_LENGTH, MAX_PARAMETERS } from "../diagnostics/limits.js";

export const refusals = catalogue({
  /** The interpreter has no JavaScript to import. */
  foreignImport: (name: string) => ({
    message: `The module '${name}' has no counterpart in plain Wren.`,
    hint: "Move the code that needs JavaScript to a module that this one does not import.",
  }),
  /** The code uses one of our additions to the library. */
  notInInterpreter: (what: string) => ({
    message: `${what} is an addition of wren2js, which plain Wren lacks.`,
    hint: undefined,
  }),
  /** A method's name is over Wren 0.4's limit once its labels are in it. */
  plainNameTooLong: (written: string, name: string) => ({
    message: `In plain Wren, '${written}' is named '${name}', which is longer than ${MAX_NAME_LENGTH} characters.`,
    hint: "Shorten the name or its labels.",
  }),
  /** Two methods would get one name. */
  plainNameClash: (written: string, other: string, owner: string, plain: string) => ({
    message: `In plain Wren, '${written}' and '${other}' of ${owner} are both '${plain}'.`,
    hint: "Rename one of them, or one of its labels.",
  }),
  /** A constructor calls two constructors of its superclass that get different names. */
  twoSuperNames: {
    message: "In plain Wren, one constructor cannot call superclass constructors that have different labels.",
    hint: "Split it into two constructors.",
  },
  /** The generated constructor would need too many parameters. */
  plainTooManyParameters: `In plain Wren, this constructor needs more than ${MAX_PARAMETERS} parameters.`,
  /** A class uses a parameter of a class around it. */
  outerClassParameter: (name: string) => ({
    message: `In plain Wren, an inner class with parameters of its own cannot see '${name}'.`,
    hint: "Make it a parameter of the inner class too.",
  }),
  /** The module hides a core class that the generated code needs. */
  hiddenCoreClass: (name: string) => ({
    message: `The plain Wren for this module needs the core class '${name}', which this hides or replaces.`,
    hint: "Use another name.",
  }),
  /** The generated code is over a limit of the interpreter's. */
  plainRejected: (reason: string) => `Wren 0.4 would reject this: ${reason}`,
});
