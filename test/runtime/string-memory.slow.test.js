import { expect, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

function runWithHeap(megabytes, source) {
  return new Project({ "main.wren": source }).node([`--max-old-space-size=${megabytes}`, BIN, "main.wren"]);
}

test.each([
  ["a range", "text[0...20]"],
  ["bytesAt", "text.bytesAt(0...20)"],
  ["split", 'text.split(";")[0]'],
  ["trim", "text.trim()"],
  ["replace", 'text.replace(spaces, "")'],
  ["many small cuts", "(1..22).reduce(text) {|rest, cut| rest[0...(rest.count * 0.6).floor] }"],
])("what %s keeps of a long text lets the rest go", (_, cut) => {
  const source = `
    var spaces = " " * 1e6
    var kept = []
    for (id in 1..100) {
      var text = "the title of chapter %(id);" + spaces
      kept.add(${cut})
    }
    System.print(kept.count)`;
  expect(runWithHeap(40, source)).toEqual(success("100\n"));
});

test("a joined string takes no more room than its bytes", () => {
  const source = "System.print((1..3000).map { (1..1000).map {|n| n % 10 }.join() }.toList.count)";
  expect(runWithHeap(40, source)).toEqual(success("3000\n"));
});

test("a string with more pieces than a list can hold gives an error that can be caught", () => {
  const source = `
    var text = "x" * 135e6
    System.print(Fiber.new { text.toList }.try())
    System.print(Fiber.new { text.split("x") }.try())
    System.print(Fiber.new { text.bytes[0..-1] }.try())
    System.print(Fiber.new { text.replace("x", "y" * 100) }.try())
    System.print(text.replace("x", "").count)
    System.print(text.bytesAt(-1..0).count)`;
  const lines = `${"List is too large.\n".repeat(3)}String is too large.\n0\n135000000\n`;
  expect(runWithHeap(1500, source)).toEqual(success(lines));
});
