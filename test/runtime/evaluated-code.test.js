import { expect, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

test("evaluated code is freed", () => {
  const source = `import "meta" for Meta
var total = 0
for (i in 0...600) Meta.eval("total = total + %(i) - %(i - 1)\\n" * 30)
System.print(total)`;
  const project = new Project({ "main.wren": source });
  expect(project.node(["--max-old-space-size=32", BIN, "main.wren"])).toStrictEqual(success("18000\n"));
});

test("a trace has the lines of evaluated code that ran long ago", () => {
  const source = `import "meta" for Meta
var late = Meta.compile("\\n\\nreturn Fn.new { null.missing }").call()
for (i in 0...20) Meta.eval("\\n" * i)
late.call()`;
  const { stderr } = new Project({ "it's (1).wren": source }).wren2js(["it's (1).wren"]);
  expect(stderr).toContain("[./it's (1) line 3] in new(_) block argument\n[./it's (1) line 4] in (script)\n");
});
