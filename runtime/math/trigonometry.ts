import { ONE, PreciseTable, roundTo, sumSeries, toParts } from "./precision.js";

const STEPS_PER_TURN = 128;
/** Below this, the number of steps times a part of `STEP` is exact. */
const MAX_ANGLE = 2 ** 18;
const PI = 0x3243f6a8885a308d313198a2e03707344a4093822n;
const [STEP_HIGH = 0, STEP_MIDDLE = 0, STEP_LOW = 0] = toParts(PI / 64n, 3, 30);

const SINES = new PreciseTable(STEPS_PER_TURN, 20n, (step) => {
  if (step % 32n === 0n) return [0n, ONE, 0n, -ONE][Number(step / 32n)] as bigint;
  const angle = (PI * step) / 64n;
  return sumSeries(angle, (term, index) => (-term * angle * angle) / (ONE * ONE * 2n * index * (2n * index + 1n)));
});

/** The sine of an angle plus some steps of the table. It splits the angle into whole steps and a small rest. */
function shiftedSine(angle: number, shift: number): number {
  const steps = roundTo(angle * (64 / Math.PI), 1);
  const sineIndex = ((steps | 0) + shift) & (STEPS_PER_TURN - 1);
  const cosineIndex = (sineIndex + STEPS_PER_TURN / 4) & (STEPS_PER_TURN - 1);
  const sine = SINES.high(sineIndex);
  const cosine = SINES.high(cosineIndex);
  const sineLow = SINES.low(sineIndex);
  const cosineLow = SINES.low(cosineIndex);

  const coarse = angle - steps * STEP_HIGH;
  const middle = steps * STEP_MIDDLE;
  // Beside a zero the cosine is 1 or -1, so all of the rest is exact, and all of it is needed.
  const restHigh = sine === 0 ? coarse - middle : roundTo(coarse - middle, 2 ** -32);
  const restLow = coarse - restHigh - middle - steps * STEP_LOW;
  const rest = restHigh + restLow;
  const square = rest * rest;
  const sineTail = rest * square * (-1 / 6 + square * (1 / 120 + square * (-1 / 5040 + square * (1 / 362880))));
  const cosineTail = square * (-1 / 2 + square * (1 / 24 + square * (-1 / 720 + square * (1 / 40320))));

  const lows = sineLow + cosineLow * restHigh + (cosine + cosineLow) * (restLow + sineTail);
  return sine + cosine * restHigh + (lows + (sine * cosineTail + sineLow * cosineTail));
}

export function sin(angle: number): number {
  return angle !== 0 && Math.abs(angle) < MAX_ANGLE ? shiftedSine(angle, 0) : Math.sin(angle);
}

export function cos(angle: number): number {
  return Math.abs(angle) < MAX_ANGLE ? shiftedSine(angle, STEPS_PER_TURN / 4) : Math.cos(angle);
}
