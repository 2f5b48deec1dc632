import { plugin } from "./plugin.js";

const wren: typeof plugin.esbuild = plugin.esbuild;
export default wren;
