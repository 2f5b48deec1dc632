import type { LanguageOptions } from "../program/options.js";

export interface LoaderOptions extends LanguageOptions {
  /** The package or folder that the program runs in, or false for none. Default: the one in package.json. */
  host?: string | false | undefined;
}

export interface PluginOptions extends LoaderOptions {
  /** With "browser", importing a module that needs Node is an error. Default: "node", except for Vite's pages. */
  target?: "node" | "browser" | undefined;
  /** Whether to write `NAME.d.wren.ts` beside each `.wren` file that JavaScript imports. Default: false. */
  dts?: boolean | undefined;
  /** Whether a production build compiles all its Wren as one program, and cuts the runtime to fit. Default: true. */
  wholeProgram?: boolean | undefined;
}

export function checkOptions({ assert = "on" }: LanguageOptions): void {
  if (!["on", "evaluate", "off"].includes(assert)) throw new TypeError("'assert' must be one of: on, evaluate, off.");
}
