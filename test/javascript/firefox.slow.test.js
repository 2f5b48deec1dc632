import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../support/command-line.js";
import { FIREFOX_PATH, runInFirefox } from "../support/firefox.js";

const SAFE = `import "meta" for Meta
class Safe {
  static open(code) {
    [code].each {|digit|
      Meta.eval("\\nnull.turn()")
    }
  }
}`;
const MAIN = `import { Safe } from "./safe.js";
function burgle() {
  try {
    Safe.open(1);
  } catch ({ stack, wrenStack }) {
    return { stack, wrenStack };
  }
}
export default burgle();`;

test.skipIf(!FIREFOX_PATH)("in Firefox, a WrenError has Wren's frames and JavaScript's", async () => {
  const project = new Project({ "safe.wren": SAFE });
  project.wren2js(["build", "safe.wren", "--bundle", "--minify", "--target", "browser", "-o", "safe.js"]);
  const safe = readFileSync(project.path("safe.js"), "utf8");
  const { stack, wrenStack } = await runInFirefox({ "main.js": MAIN, "safe.js": safe });
  expect(wrenStack).toStrictEqual([
    { module: "./safe", line: 2, name: "(script)" },
    { module: "./safe", line: 5, name: "each(_) block argument" },
    { module: "./safe", line: 6, name: "open(_)" },
  ]);
  expect(stack).toContain("\n    at open(_) (./safe.wren:6:1)\n");
  expect(stack).toMatch(/at burgle \(.*main\.js:4:\d+\)/);
});
