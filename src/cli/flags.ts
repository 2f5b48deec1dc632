import { ASSERT_MODES } from "../desugar/assertions.js";

const MAX_STACK_SIZE_MB = 16_384;

function wholeNumber(flag: string, most: number): (value: number) => number {
  return (value) => {
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    throw new Error(`${flag} must be a whole number from 1 to ${most}.`);
  };
}

export const extensions = {
  type: "boolean",
  default: true,
  describe: "Allow the language extensions; --no-extensions is plain Wren 0.4",
} as const;

const assert = {
  choices: ASSERT_MODES,
  default: "on",
  requiresArg: true,
  describe: "What assert does",
} as const;

/** The flags that change what a source means. */
export const language = {
  extensions,
  assert,
  exact: toggle("Order maps and read lines as the C interpreter does"),
} as const;

export const host = {
  type: "string",
  requiresArg: true,
  describe: "The package or folder that the program runs in; --no-host ignores the one in package.json",
} as const;

export const target = { choices: ["node", "browser"], default: "node", describe: "Where the output will run" } as const;

export const stackSize = {
  type: "number",
  requiresArg: true,
  coerce: wholeNumber("--stack-size", MAX_STACK_SIZE_MB),
  describe: "Room for recursion, in megabytes; 512 is about five million calls",
} as const;

export const runs = {
  type: "number",
  default: 3,
  coerce: wholeNumber("--runs", 1000),
  describe: "Runs of each",
} as const;

export const files = { type: "string", array: true, demandOption: true, describe: "Wren source files" } as const;

export function toggle(describe: string): { type: "boolean"; default: false; describe: string } {
  return { type: "boolean", default: false, describe };
}
