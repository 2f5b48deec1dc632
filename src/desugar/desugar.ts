import type { Reporter } from "../diagnostics/diagnostic.js";
import type { ParsedModule } from "../syntax/parse.js";
import { type AssertMode, desugarAssertions } from "./assertions.js";
import { desugarClassParameters } from "./class-parameters.js";
import { desugarDefaults } from "./defaults.js";
import { LONG_CHAIN, splitLongChains } from "./long-chains.js";
import { desugarPipes } from "./pipes.js";
import { rewrite } from "./rewrite.js";

/** Rewrites the tree in place. Each pass may make what a later one removes, so the order matters. */
export function desugar(parsed: ParsedModule, assertMode: AssertMode, reporter: Reporter, isEvaluated = false): void {
  const { tree, usedExtensions, longestChain } = parsed;
  if (longestChain >= LONG_CHAIN) rewrite(tree, splitLongChains);
  if (usedExtensions.has("pipe")) rewrite(tree, desugarPipes(tree, reporter, isEvaluated));
  if (usedExtensions.has("assert")) rewrite(tree, desugarAssertions(assertMode, reporter));
  if (usedExtensions.has("classParameter")) rewrite(tree, desugarClassParameters);
  if (usedExtensions.has("default")) rewrite(tree, desugarDefaults);
}
