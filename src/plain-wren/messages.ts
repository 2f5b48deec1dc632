import { MAX_NAME_LENGTH, MAX_PARAMETERS } from "../diagnostics/limits.js";

export const refusals = {
  javaScript: (name: string) => ({
    message: `The module '${name}' has no counterpart in plain Wren.`,
    hint: "Move the code that needs JavaScript to a module that this one does not import.",
  }),
  addition: (what: string) => ({
    message: `${what} is an addition of wren2js, which plain Wren lacks.`,
    hint: undefined,
  }),
  nameTooLong: (written: string, name: string) => ({
    message: `In plain Wren, '${written}' is named '${name}', which is longer than ${MAX_NAME_LENGTH} characters.`,
    hint: "Shorten the name or its labels.",
  }),
  clash: (written: string, other: string, owner: string, plain: string) => ({
    message: `In plain Wren, '${written}' and '${other}' of ${owner} are both '${plain}'.`,
    hint: "Rename one of them, or one of its labels.",
  }),
  twoSuperNames: {
    message: "In plain Wren, one constructor cannot call superclass constructors that have different labels.",
    hint: "Split it into two constructors.",
  },
  tooManyParameters: `In plain Wren, this constructor needs more than ${MAX_PARAMETERS} parameters.`,
  outerClassParameter: (name: string) => ({
    message: `In plain Wren, the methods of an inner class cannot see '${name}'.`,
    hint: "Pass it to the inner class as a value.",
  }),
  hiddenCoreClass: (name: string) => ({
    message: `The plain Wren for this module needs the core class '${name}', which this hides or replaces.`,
    hint: "Use another name.",
  }),
  rejected: (reason: string) => `Wren 0.4 would reject this: ${reason}`,
};
