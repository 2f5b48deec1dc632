// The pages of the manual that build a project. test/docs.test.js runs only commands whose output is always the same.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { BROWSER_PATH, useBrowser } from "../support/browser.js";
import { Project, ROOT } from "../support/command-line.js";

const NAMED_BLOCK = /^```\w+\n((?:\/\/|<!--) ([\w./]+\.\w+)(?: -->)?\n.*?)^```/gms;

function projectOf(page) {
  const blocks = readFileSync(join(ROOT, "docs", page), "utf8").matchAll(NAMED_BLOCK);
  const files = Object.fromEntries([...blocks].map(([, text, name]) => [name, text]));
  return new Project({ ...files, "package.json": '{ "type": "module" }' }).link("vite", "vitest", "@vitest");
}

const vitest = (project, ...flags) => project.node(["node_modules/vitest/vitest.mjs", "run", "--no-color", ...flags]);

test("the tests of developing.md pass, and leave one method uncovered", () => {
  const { stdout } = vitest(projectOf("developing.md"), "--coverage");
  expect(stdout).toContain("2 passed");
  expect(stdout).toMatch(/stack\.wren.* 75 \| 6 /);
});

test("the files of getting-started.md are clean, and pass their tests", () => {
  const project = projectOf("getting-started.md");
  expect(project.wren2js(["check", "--strict", "."]).status).toBe(0);
  expect(project.wren2js(["fmt", "--check", "."]).status).toBe(0);
  expect(vitest(project).stdout).toContain("2 passed");
});

describe.runIf(BROWSER_PATH)("in a browser", () => {
  const open = useBrowser();

  test("the site of getting-started.md follows what is typed", async () => {
    const project = projectOf("getting-started.md");
    expect(project.node(["node_modules/vite/bin/vite.js", "build", "--base", "./"]).status).toBe(0);
    const server = await preview({ root: project.folder, configFile: false, logLevel: "silent", preview: { port: 0 } });
    onTestFinished(() => server.close());
    const { page } = await open(server.resolvedUrls.local[0]);
    expect(await page.textContent("#shares")).toBe("3.34, 3.33, 3.33");
    await page.fill("#people", "0");
    expect(await page.textContent("#shares")).toBe("Give a whole number of people.");
  });
});
