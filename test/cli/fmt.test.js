import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

const MESSY = "var  a=1\n";
const TIDY = "var a = 1\n";
const textOf = (project, name) => readFileSync(project.path(name), "utf8");

test("it rewrites the Wren files of a folder, but not other people's", () => {
  const others = ["src/notes.txt", "src/wren_modules/a.wren", "src/node_modules/a.wren", "src/.git/a.wren"];
  const project = new Project({
    ...Object.fromEntries(others.map((name) => [name, MESSY])),
    "src/deep/messy.wren": MESSY,
    "src/tidy.wren": TIDY,
  });
  const listed = `${join("src", "deep", "messy.wren")}\n`;
  expect(project.wren2js(["fmt", "--check", "src"])).toEqual({ status: 1, stdout: listed, stderr: "" });
  expect(project.wren2js(["fmt", "src"])).toEqual(success(listed));
  expect(project.wren2js(["fmt", "src", "--check"])).toEqual(success(""));
  expect(["src/deep/messy.wren", ...others].map((name) => textOf(project, name))).toEqual([
    TIDY,
    ...others.map(() => MESSY),
  ]);
  expect(readdirSync(project.path("src/deep"))).toEqual(["messy.wren"]);
});

test("it filters standard input", () => {
  const project = new Project();
  expect(project.wren2js(["fmt", "-"], { input: MESSY })).toEqual(success(TIDY));
  expect(project.wren2js(["fmt", "--check", "-"], { input: MESSY }).status).toBe(1);
  expect(project.wren2js(["fmt", "-"], { input: "var = 1" })).toMatchObject({ status: 65, stdout: "" });
});

test("a broken or missing file is reported, and the rest are formatted", () => {
  const project = new Project({ "broken.wren": "var  = 1\n", "messy.wren": MESSY });
  const { status, stderr } = project.wren2js(["fmt", "broken.wren", "missing.wren", "messy.wren"]);
  expect(status).toBe(66);
  expect(stderr).toMatch(/broken\.wren:1:6[\s\S]*Could not read "missing\.wren"/);
  expect([textOf(project, "broken.wren"), textOf(project, "messy.wren")]).toEqual(["var  = 1\n", TIDY]);
});

test("a file keeps its encoding, its mode and its links", () => {
  const encodings = {
    "latin.wren": (text) => Buffer.from(`${text}// caf\xe9\n`, "latin1"),
    "little.wren": (text) => Buffer.from(`\ufeff${text}// 😀\n`, "utf16le"),
    "big.wren": (text) => Buffer.from(`\ufeff${text}// 😀\n`, "utf16le").swap16(),
  };
  const project = new Project({ script: MESSY });
  for (const [name, encode] of Object.entries(encodings)) project.write({ [name]: encode(MESSY) });
  chmodSync(project.path("script"), 0o775);
  symlinkSync("script", project.path("link.wren"));
  expect(project.wren2js(["fmt", ".", "link.wren"]).status).toBe(0);
  for (const [name, encode] of Object.entries(encodings))
    expect(readFileSync(project.path(name))).toEqual(encode(TIDY));
  expect([textOf(project, "script"), statSync(project.path("script")).mode & 0o777]).toEqual([TIDY, 0o775]);
  expect(lstatSync(project.path("link.wren")).isSymbolicLink()).toBe(true);
});

test.each([[[]], [["--write", "a.wren"]]])("fmt %j is a usage error", (words) => {
  expect(new Project().wren2js(["fmt", ...words]).status).toBe(64);
});

test("Prettier finds the plugin by its name", () => {
  const project = new Project({ "a.wren": MESSY }).link("prettier");
  const words = ["node_modules/prettier/bin/prettier.cjs", "--plugin", "wren2js/prettier", "a.wren"];
  expect(project.node(words)).toEqual(success(TIDY));
});
