import { platform } from "#platform";
import { FileTree } from "./files.js";

export const files = new FileTree(platform.assets, platform.saves);
