import { FileTree } from "./files.js";
import { platform } from "./platform.js";

export const files = new FileTree(platform.assets, platform.saves);
