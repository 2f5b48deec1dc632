// What `cached-bundle.ts` loads, in both threads.
export { run } from "../../api/run.js";
export { serveProgram } from "./service.js";
export { runProgram } from "./worker.js";
