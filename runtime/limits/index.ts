// Everything that code with checks imports.
export * from "../index.js";
export { $charged, $enterCall, $fuel, $leaveCall, $refuel } from "./checks.js";
