import type { Plugin } from "rollup";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

const wren: (options?: PluginOptions) => Plugin = plugin.rollup;
export default wren;
