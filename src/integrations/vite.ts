import type { Plugin } from "vite";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

const wren: (options?: PluginOptions) => Plugin = plugin.vite;
export default wren;
