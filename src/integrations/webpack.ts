import { plugin } from "./plugin.js";

const wren: typeof plugin.webpack = plugin.webpack;
export default wren;
