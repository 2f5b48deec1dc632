// Each file of mistakes has a snapshot of its reports beside it. `npx vitest run -u` updates them.
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { renderDiagnostics } from "../../dist/src/diagnostics/render.js";
import { check, programsIn, reportOfRun, withFix } from "./reports.js";

const KINDS = readdirSync(new URL("mistakes", import.meta.url)).flatMap((name) => /^(\w+)\.txt$/.exec(name)?.[1] ?? []);

const hasAdvice = (report) =>
  report.split("\n").some((line) => /^( {2}hint: |[^[ ])/.test(line) && !report.startsWith(line));

describe.each(KINDS)("%s", (kind) => {
  const programs = programsIn(kind);
  const reportOf = kind === "warnings" ? (source) => renderDiagnostics(check(source)) : reportOfRun;

  test("each gets advice", async () => {
    const reports = [];
    for (const source of programs) reports.push(await reportOf(source));
    expect(programs.filter((_, index) => !hasAdvice(reports[index]))).toEqual([]);
    await expect(reports.join("\n")).toMatchFileSnapshot(`mistakes/${kind}.reports`);
  });

  test("a fix leaves nothing wrong in what it wrote", () => {
    const fixes = programs.flatMap((source) => check(source).flatMap(({ fix }) => (fix ? [{ source, fix }] : [])));
    const isMended = ({ source, fix }) => {
      const [{ line, column, text }] = fix.edits;
      const isInFix = (found) => found.line === line && found.column >= column && found.column < column + text.length;
      return !check(withFix(source, fix)).some((found) => found.code !== "unassigned-field" && isInFix(found));
    };
    expect(fixes.length).toBeGreaterThan(0);
    expect(fixes.filter((each) => !isMended(each)).map(({ source, fix }) => withFix(source, fix))).toEqual([]);
  });
});
