import type { WebpackPluginInstance } from "webpack";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

const wren: (options?: PluginOptions) => WebpackPluginInstance = plugin.webpack;
export default wren;
