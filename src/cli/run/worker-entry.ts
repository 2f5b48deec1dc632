import { loadBundle } from "./cached-bundle.js";

// A script that is loaded from a cache cannot import, so it is handed the means.
loadBundle("runner").exports.runProgram((url) => import(url));
