import { expect, test } from "vitest";
import { listCodes } from "../../scripts/list-codes.js";
import { check } from "./reports.js";

test("the reference has every code, as the catalogues describe it", async () => {
  await expect(listCodes()).toMatchFileSnapshot("../../docs/codes.md");
});

test.each([
  ["var a = 1;", "invalid-character"],
  ["var a = )", "expected-expression"],
  ["var class = 1", "expected-name"],
  ["var a = 1 2", "expected-line-end"],
  ["[1 2]", "expected-closing-bracket"],
  ["if true", "unexpected-token"],
  ["System.print(total)", "undefined-variable"],
  ['import "./nowhere"', "missing-module"],
  ['if (false) {\n  import "./nowhere"\n}', "failing-import"],
  ["[].length", "missing-method"],
])("%j has the code %s", (source, code) => {
  expect(check(source).map((found) => found.code)).toEqual([code]);
});
