// How much of the host's stack and heap Wren's calls may take. Hosts differ, and so does the depth that they call from.
import { isNode, v8 } from "../host/node-builtins.js";
import { running } from "./state.js";

/** The words of stack that a call from JavaScript is taken to have, until it wants more and the stack is measured. */
const FIRST_BUDGET = 8000;
/** The stack is measured in steps, up to nearly all of Node's. */
const STEP = new Array<number>(1000).fill(0);
const MOST_WORDS = 120_000;
/** The rest is for the calls that do not count themselves: the runtime's, the compiler's and JavaScript's. */
const SHARE_OF_STACK = 0.65;

/** The size of a paused call with a few variables, and the part of the heap that paused calls may fill. */
const BYTES_PER_CALL = 130;
const SHARE_OF_HEAP = 0.4;
/** V8's limit includes the space for new objects. */
const YOUNG_BYTES = 48e6;

let isFirstCall = true;

function freeWords(): number {
  let words = 0;
  function descend(): void {
    words += STEP.length;
    if (words < MOST_WORDS) Reflect.apply(descend, undefined, STEP);
  }
  try {
    descend();
  } catch {
    // That is the end of the stack.
  }
  return words;
}

/** It takes some 50 µs. What has been used so far is not credited, since V8 may yet make those frames larger. */
export function measureStack(): void {
  if (running.isMeasured) return;
  running.isMeasured = true;
  running.budget = Math.max(running.budget, Math.round(freeWords() * SHARE_OF_STACK));
}

/** For each call from JavaScript. The first is most often a whole program, which is spared a pause. */
export function startCounting(): void {
  running.budget = Math.min(running.room, FIRST_BUDGET);
  running.isMeasured = false;
  if (isFirstCall) measureStack();
  isFirstCall = false;
  running.room = running.budget;
}

export function callsThatFitHeap(): number {
  const { memory } = performance as { memory?: { jsHeapSizeLimit: number } };
  const bytes = isNode() ? v8().getHeapStatistics().heap_size_limit : (memory?.jsHeapSizeLimit ?? Infinity);
  return (Math.max(bytes - YOUNG_BYTES, bytes / 4) * SHARE_OF_HEAP) / BYTES_PER_CALL;
}
