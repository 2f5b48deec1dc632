// The linker's rules, on a runtime of a few lines.
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { catalogueOf } from "../../dist/src/link/catalogue/catalogue.js";
import { findNeeded } from "../../dist/src/link/needs.js";

const evaluate = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

const ONE_FILE = {
  evaluate,
  fileAt: () => "only.js",
  hasSideEffects: () => false,
  isCompiler: () => false,
  sharedNames: { language: ["length"], host: ["exitCode"] },
};

/** The text of the innermost parts that `main` needs. */
async function keptOf(source) {
  const { code } = transformSync(`${source}\nexport { main };`, { format: "esm" });
  const { parts } = await catalogueOf({ ...ONE_FILE, code });
  const needed = [...findNeeded(parts, { mentions: ["main"], sends: new Map(), reach: 0 })];
  const innermost = needed.filter((part) => part.parts.length === 0);
  return innermost.map(({ start, end }) => code.slice(start, end)).join("\n");
}

const THING = "var Thing = class { first() { return 1; } second() { return 2; } };";

test.each([
  ["a method that is called", `${THING} function main() { new Thing().first(); }`, "return 1", "return 2"],
  ["a method that a string names", `${THING} function main() { new Thing()["first"](); }`, "return 1", "return 2"],
  [
    "a statement that it does not know",
    "var kept = [1], gone = [2]; var lost = [3]; kept.push(0); function main() {}",
    "push",
    "[3]",
  ],
  [
    "the other branch of a test for a class with no instances",
    `${THING} function yes() { return 3; } function no() { return 4; } function main(x) { x instanceof Thing ? yes() : no(); }`,
    "return 4",
    "return 3",
  ],
  [
    "a labelled statement only with its name",
    "function on() {} function off() {} function main() { on(); WITH_on: alert(5); WITH_off: alert(6); }",
    "alert(5)",
    "alert(6)",
  ],
])("it keeps %s", async (_, source, kept, gone) => {
  const text = await keptOf(source);
  expect(text).toContain(kept);
  expect(text).not.toContain(gone);
});

test("the build refuses a label that names nothing", async () => {
  await expect(keptOf("function main() { WITH_typo: alert(); }")).rejects.toThrow("WITH_typo");
});

test("a property is private only if it is defined and read by name, and is never text or shared", async () => {
  const code = `function main(given) {
    const made = { own: 1, unread: 2, spelled: 3, length: 4, exitCode: 5 };
    return made.own + made.spelled + made.length + made.exitCode + given.theirs + ("spelled" in given);
  }\nexport { main };`;
  expect((await catalogueOf({ ...ONE_FILE, code })).privateNames.alone).toEqual(["own"]);
});
