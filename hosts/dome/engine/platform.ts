// In a bundle for a browser, package.json puts browser/platform.ts in this file's place.
export { platform } from "../headless/platform.js";
