import { plugin } from "./plugin.js";

const wren: typeof plugin.vite = plugin.vite;
export default wren;
