import { cpSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import yargs from "yargs";
import { CHECK_FLAGS } from "../../dist/src/cli/commands/check.js";
import { RUN_FLAGS } from "../../dist/src/cli/commands/run.js";
import { readPlainFlags } from "../../dist/src/cli/fast-start/plain-flags.js";
import { Project, ROOT } from "../support/command-line.js";

const VALUES = ["off", "browser", "600", "0", "99999", "1e3", "./kit", "'kit'", "", "true", "a.wren", "-x"];

test.each([
  ["run", RUN_FLAGS],
  ["check", CHECK_FLAGS],
])("what is read of the flags of %s is what yargs reads", (_, table) => {
  const value = fc.constantFrom(...VALUES);
  const spelling = fc.tuple(fc.constantFrom(...Object.keys(table)), value, fc.nat(4)).map(([name, text, form]) => {
    return [[`--${name}`], [`--no-${name}`], [`--${name}=${text}`], [`--${name}`, text], [`--no-${name}=${text}`]][
      form
    ];
  });
  let accepted = 0;
  const property = fc.property(fc.array(spelling, { minLength: 1, maxLength: 2 }), (spellings) => {
    const plain = readPlainFlags(spellings.flat(), table);
    if (plain === undefined) return;
    accepted++;
    const { _: operands, ...parsed } = yargs(spellings.flat()).options(table).fail(false).parseSync();
    for (const [name, read] of Object.entries(plain.values)) expect(read, name).toBe(parsed[name]);
    expect(plain.operands).toHaveLength(operands.length);
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(accepted).toBeGreaterThan(50);
});

test.each([
  "--exact --assert=off --stack-size 600 --no-extensions --no-host main.wren --help",
  "run -e 1",
  "check --json --strict --target browser main.wren",
])("%s does not load yargs", (line) => {
  const project = new Project({ "main.wren": "" });
  // A copy of the package that has no more than its bundles.
  for (const folder of ["bin", "dist/fast-start"])
    cpSync(join(ROOT, folder), project.path(folder), { recursive: true });
  expect(project.node(["bin/wren2js.js", ...line.split(" ")])).toMatchObject({ status: 0, stderr: "" });
  expect(project.node(["bin/wren2js.js", "--version"]).stderr).toContain("ERR_MODULE_NOT_FOUND");
});
