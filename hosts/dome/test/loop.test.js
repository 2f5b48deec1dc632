import { expect, onTestFinished, test } from "vitest";
import { Loop } from "../engine/loop.ts";
import { settings } from "../engine/settings.ts";

/** For each frame, a `u` for each update and then the alpha that was drawn, in seventeenths. */
function play(gaps) {
  let log = "";
  const loop = new Loop({ init() {}, update: () => (log += "u"), draw: (alpha) => (log += Math.round(alpha * 17)) });
  return gaps.map((gap) => {
    log = "";
    loop.advance(gap);
    return log;
  });
}

test("a slow game catches up, by at most five steps", () => {
  expect(play([0, 10, 10, 40, 100, 5])).toEqual(["u0", "10", "u3", "uu9", "uuuuu24", "5"]);
});

test("in lockstep, each update is drawn and nothing else is", () => {
  settings.isLockstep = true;
  onTestFinished(() => void Object.assign(settings, { isLockstep: false }));
  expect(play([0, 10, 10, 100, 0])).toEqual(["u17", "", "u20", "u103", "u17"]);
});
