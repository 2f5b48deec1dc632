// Each method of the library beside the interpreter, at sizes ten times apart. It lists the calls that lose.
import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { CALLS, INPUTS } from "../methods/calls.js";
import { markdownTable, times, writeScratch } from "../tools.js";

const SIZES = [4, 40, 400, 4000];
/** A call is repeated twice as often until that takes this many seconds. The best of some such rounds counts. */
const ENOUGH = 0.01;
const ROUNDS = 4;

const PRELUDE = `import "io" for Directory, File, Stat
import "os" for Platform, Process
import "random" for Random
import "timer" for Timer

class Item {
  construct new(id) { _id = id }

  static mapOf(keys) {
    var map = {}
    for (key in keys) map[key] = true
    return map
  }

  static textOf(piece, length) {
    while (piece.bytes.count < length) piece = piece + piece
    return piece[0...length]
  }

  static fileOf(content) {
    File.create("data") {|file| file.writeBytes(content) }
    return "data"
  }
}

var Kept = [null]
`;

const inputsOf = (call) => Object.keys(INPUTS).filter((name) => new RegExp(`\\b${name}\\b`).test(call));
const sizesOf = (call) => (inputsOf(call).some((name) => name !== "random") || /\(n,|\* n/.test(call) ? SIZES : [40]);

function timingOf(call, index) {
  const inputs = inputsOf(call);
  const parameters = ["repeats", "n", ...inputs].join(", ");
  return `
class Call${index} {
  static repeat(${parameters}) {
    for (i in 0...repeats) Kept[0] = (${call})
  }
}
for (n in [${sizesOf(call)}]) {
  ${inputs.map((name) => `var ${name} = ${INPUTS[name]}`).join("\n  ")}
  var best = Num.infinity
  var repeats = 1
  var rounds = 0
  while (rounds < ${ROUNDS}) {
    var start = System.clock
    Call${index}.repeat(${parameters})
    var taken = System.clock - start
    if (taken < ${ENOUGH}) {
      repeats = repeats * 2
    } else {
      best = best.min(taken / repeats)
      rounds = rounds + 1
    }
  }
  System.print(best * 1e9)
}`;
}

function nanosecondsOf([command, ...args], program) {
  return execFileSync(command, args, { cwd: dirname(program), encoding: "utf8" })
    .trim()
    .split("\n")
    .map(Number);
}

export function measureMethods({ interpreter, includes, checkouts: [checkout] }) {
  if (interpreter === undefined) return "This suite needs the interpreter.";
  const rows = [];
  for (const [group, calls] of Object.entries(CALLS).filter(([name]) => includes(name))) {
    console.error(`Timing ${group}`);
    const program = writeScratch("methods.wren", PRELUDE + calls.map(timingOf).join("\n"));
    const theirs = nanosecondsOf([interpreter, program], program);
    const ours = nanosecondsOf(checkout.run(program), program);
    for (const call of calls) {
      const timings = sizesOf(call).map((size) => ({ size, theirs: theirs.shift(), ours: ours.shift() }));
      if (timings.every((timing) => timing.ours < timing.theirs)) continue;
      const cells = SIZES.map((size) => timings.find((timing) => timing.size === size)).map((timing) =>
        timing ? `${times(timing.theirs / timing.ours, 1)} (${Math.round(timing.ours)} ns)` : "",
      );
      rows.push([`\`${call.replaceAll("|", "\\|")}\``, ...cells]);
    }
  }
  return markdownTable(["Call", ...SIZES.map((size) => `Size ${size}`)], rows);
}
