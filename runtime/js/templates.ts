// Calls of a template's tag, such as lit's `html`.
import type { Value } from "../core/object.js";
import { abort } from "../fibers/abort.js";
import { toArgument } from "./crossing.js";

/** A program that computes its texts could make any number of templates. */
const MAX_KEPT = 10_000;

/** A tag knows a template by the identity of its texts, which JavaScript keeps for each place in the source. */
const templates = new Map<string, readonly string[]>();

function templateOf(texts: string[]): readonly string[] {
  const key = JSON.stringify(texts);
  const known = templates.get(key);
  if (known !== undefined) return known;
  const template = Object.freeze(Object.defineProperty(texts, "raw", { value: Object.freeze([...texts]) }));
  if (templates.size === MAX_KEPT) templates.clear();
  templates.set(key, template);
  return template;
}

/** What a tag is called with, for texts and values that take turns. */
export function argumentsOfTag(parts: Value[]): unknown[] {
  const all = (parts.length % 2 === 0 ? [...parts, ""] : parts).map(toArgument);
  const texts = all.filter((_, index) => index % 2 === 0);
  if (texts.some((text) => typeof text !== "string")) abort("A template must have a string before each value.");
  return [templateOf(texts), ...all.filter((_, index) => index % 2 === 1)];
}
