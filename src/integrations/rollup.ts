import { plugin } from "./plugin.js";

const wren: typeof plugin.rollup = plugin.rollup;
export default wren;
