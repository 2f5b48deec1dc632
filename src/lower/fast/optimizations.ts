/** Each is named for its file, and can be switched off alone. `npm run bench -- optimizations` gives its worth. */
export const OPTIMIZATIONS = [
  "arithmetic",
  "bit-operands",
  "core-statics",
  "counting-loops",
  "equality",
  "expected-numbers",
  "field-presets",
  "list-loops",
  "list-methods",
  "list-subscripts",
  "remainders",
  "tail-sites",
  "type-tests",
  "whole-quotients",
] as const;

export type Optimization = (typeof OPTIMIZATIONS)[number];
