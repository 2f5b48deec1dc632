import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, Project, ROOT } from "./support/command-line.js";

test.each([
  [[BIN, "queens.wren"], /^Q \. \. .*That is one of 92 solutions\.\n$/s],
  [[BIN, "mandelbrot.wren"], /#{30}/],
  [[BIN, "extensions.wren"], /^With tax: \$21\.59\nAn IOU is not a Money\.\n$/],
  [[BIN, "race.wren"], /^Go!\nHare ends lap 1\n.*Tortoise finishes!\n$/s],
  [[BIN, "scripts/word-count.wren", "../LICENSE"], /^\d+\t\w+\n/],
  [["--import", "wren2js/register", "javascript/app.js"], /^crème and kettle: €1,202\.50\n$/],
])("%j", (args, output) => {
  const result = new Project().node(args, { cwd: join(ROOT, "examples") });
  expect(result).toEqual({ status: 0, stdout: expect.stringMatching(output), stderr: "" });
});
