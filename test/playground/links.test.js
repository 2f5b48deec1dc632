import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkTo, programIn } from "../../examples/playground/links.ts";
import { ROOT } from "../support/command-line.js";

const program = readFileSync(join(ROOT, "examples", "queens.wren"), "utf8");
const link = linkTo(program);

test("a link that is cut short anywhere is refused", () => {
  const opening = [...link].map((_, length) => link.slice(0, length)).filter((cut) => programIn(cut) !== undefined);
  expect(opening).toEqual([]);
});

test("a link opens however its plus signs were spelt on the way", () => {
  expect(link).toContain("+");
  for (const plus of ["+", "%2B", "%20"]) expect(programIn(link.replaceAll("+", plus))).toBe(program);
});
