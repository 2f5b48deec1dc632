import fc from "fast-check";
import { expect, test } from "vitest";
import { comparePrograms, QUICK_WAYS } from "../generator/compare.js";
import { compileOrDiagnose, mutatedProgram } from "../generator/mutations.js";
import { generateProgram } from "../generator/programs.js";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test.each([
  { exact: false, count: 25, ways: QUICK_WAYS },
  { exact: false, count: 4, ways: ["closed", "minified", "plugin"] },
  { exact: true, count: 8, ways: ["closed", "loader"] },
])(
  "generated programs print the same however they are compiled, and on the interpreter if WREN names one: %j",
  async ({ count, ...options }) => {
    const results = await comparePrograms(seeds(count), { ...options, interpreter: process.env.WREN });
    expect(results.flatMap(({ seed, faults }) => faults.map((fault) => `Seed ${seed}: ${fault}`))).toEqual([]);
    const ended = results.filter(({ expected }) => expected.output !== "" && expected.message === "");
    expect(ended.length).toBeGreaterThan(count / 2);
  },
);

test("generated programs compile to valid ES2022", () => {
  for (const seed of seeds(15)) {
    const modules = generateProgram(seed);
    expect(compileOrDiagnose(modules.main, { modules: (name) => modules[name.slice("./".length)] })).toBe(true);
  }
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
  fc.assert(property, { seed: 2, numRuns: 1500 });
  expect(outcomes.size).toBe(2);
});
