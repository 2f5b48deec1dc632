import { expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

test("a script that is piped into the bare command runs", () => {
  expect(new Project().wren2js([], { input: "System.print(6 * 7)\n" })).toEqual(success("42\n"));
});

test("with nothing on standard input, the bare command says how to use it", () => {
  const { status, stderr } = new Project().wren2js([], { stdio: ["ignore", "pipe", "pipe"] });
  expect([status, stderr]).toEqual([64, expect.stringContaining("Name a file or a command.")]);
});
