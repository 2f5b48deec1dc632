import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomesOf } from "../generator/compare.js";
import { compileOrDiagnose, mutatedProgram } from "../generator/mutations.js";
import { generateProgram } from "../generator/programs.js";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test("generated programs print the same optimised, unoptimised, yielding and on the interpreter in $WREN", async () => {
  for (const seed of seeds(200)) {
    const { unoptimised, ...others } = await outcomesOf(seed, process.env.WREN);
    expect(unoptimised, `seed ${seed}`).toMatch(/\]\n$/);
    for (const [way, outcome] of Object.entries(others)) {
      if (outcome !== undefined) expect(outcome, `seed ${seed}, ${way}`).toBe(unoptimised);
    }
  }
});

test("generated programs compile to valid ES2022", () => {
  for (const seed of seeds(50)) expect(compileOrDiagnose(generateProgram(seed, { pauses: true }))).toBe(true);
});

test("any bytes give code or a diagnostic", () => {
  const bytes = fc.oneof(
    fc.uint8Array({ maxLength: 200 }),
    fc.string({ unit: fc.constantFrom(...'ab1 \n"%(){}[]|.,=#\\_') }),
  );
  fc.assert(
    fc.property(bytes, (source) => void compileOrDiagnose(source)),
    { seed: 1, numRuns: 3000 },
  );
});

test("mutated programs give valid code or a diagnostic", () => {
  const outcomes = new Set();
  const property = fc.property(fc.nat(), fc.boolean(), (seed, extensions) => {
    outcomes.add(compileOrDiagnose(mutatedProgram(seed), { extensions }));
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
  expect(outcomes.size).toBe(2);
});
