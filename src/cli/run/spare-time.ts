// A warm run that calls a method which is not kept must stop to parse and analyse, in the middle of a game, say.
// So a run that has done that work, and lives on, compiles the rest of its program between its own tasks.

const FIRST_DELAY_MS = 1000;
/** Short enough for a game to keep its frames. */
const SLICE_MS = 2;
const PAUSE_MS = 10;

/** It does not keep the process alive. */
export function inSpareTime(steps: Iterator<void>): void {
  const slice = (): void => {
    try {
      for (const end = performance.now() + SLICE_MS; performance.now() < end; ) {
        if (steps.next().done) return;
      }
    } catch {
      // A method that cannot be compiled must fail only if it is called.
      return;
    }
    setTimeout(slice, PAUSE_MS).unref();
  };
  setTimeout(slice, FIRST_DELAY_MS).unref();
}
