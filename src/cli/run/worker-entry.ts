import { loadRunBundle } from "./cached-bundle.js";

// A script that is loaded from a cache cannot import, so it is handed the means.
loadRunBundle().runProgram((url) => import(url));
