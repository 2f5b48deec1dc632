// Standard input, from a file. The two sizes show whether time is linear and memory bounded.
import { megabytes } from "../../dist/src/cli/bench/table.js";
import { markdownTable, seconds, timeInTurn, writeScratch } from "../tools.js";

const LINE = `${"A line of text, with an é in it. ".repeat(3).slice(0, 96)}\n`;

function countingProgram(method) {
  return `import "io" for Stdin
var count = 0
Fiber.new {
  while (Stdin.${method}()) count = count + 1
}.try()
System.print(count)
`;
}

export async function measureInput({ runs, checkouts: [checkout] }) {
  const rows = [];
  for (const size of [10, 100]) {
    const input = writeScratch("input.txt", LINE.repeat((size * 1e6) / Buffer.byteLength(LINE)));
    for (const method of ["readByte", "readLine"]) {
      const program = writeScratch(`${method}.wren`, countingProgram(method));
      const title = `\`${method}()\`, ${size} MB`;
      const command = ["sh", "-c", 'exec "$@" < "$0"', input, ...checkout.run(program)];
      const { ours } = await timeInTurn(title, { ours: command }, { runs });
      rows.push([title, seconds(ours), `${Math.round(size / ours.medianSeconds)} MB/s`, megabytes(ours)]);
    }
  }
  return markdownTable(["Reading", "Time", "Rate", "Memory"], rows);
}
