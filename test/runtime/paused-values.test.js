// A paused call keeps no value that it will not use again. Each fiber here drops a list of 2 MB before it pauses.
import { describe, expect, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

const BODIES = {
  "a variable": "var big = Make.big\nvar size = big.count\nMake.pause()\nreturn size",
  "an operand":
    "var size = Make.first(Make.big, Make.pause()).count\nMake.pause()\nreturn Make.first([size], Make.pause())",
  "an argument": "Make.weigh(Make.big)",
  "a variable of an earlier turn": `for (turn in 1..3) {
    Make.pause()
    var big = Make.big
    Make.first(Make.first(1, turn == 0 && Make.pause()), big)
  }`,
  "a variable of a generator": "var big = Make.big\nvar size = big.count\nwhile (true) Fiber.yield(size)",
};

const programFor = (body) => `class Make {
  static big { List.filled(250000, "x") }
  static pause() { Fiber.yield() }
  static first(first, second) { first }
  static weigh(big) {
    var size = big.count
    pause()
    pause()
    return size
  }
}
var kept = []
for (count in 1..150) {
  var fiber = Fiber.new {
    ${body}
  }
  fiber.call()
  if (!fiber.isDone) fiber.call()
  kept.add(fiber)
}
System.print(kept.count)`;

describe("a paused call lets go of", () => {
  test.each(Object.entries(BODIES))("%s", (_, body) => {
    const project = new Project({ "main.wren": programFor(body.replace("return size", "Make.pause()\nreturn size")) });
    expect(project.node(["--max-old-space-size=100", BIN, "main.wren"])).toEqual(success("150\n"));
  });
});
