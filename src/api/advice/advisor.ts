// All that the API takes from the advice and the warnings. Most hosts never need it, so it is loaded on demand.
export { adviseOnAbort } from "../../advice/aborts/aborts.js";
export { adviseOnErrors } from "../../advice/compile-errors.js";
export { errorsOf, knownProgramOf, warningsOf } from "../../program/diagnose.js";
export { checkProgram } from "../../program/link-checks.js";
