import type { Plugin } from "esbuild";
import type { PluginOptions } from "./options.js";
import { plugin } from "./plugin.js";

const wren: (options?: PluginOptions) => Plugin = plugin.esbuild;
export default wren;
