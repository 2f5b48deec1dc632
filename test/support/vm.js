import { onTestFinished } from "vitest";
import { createVm } from "../../dist/src/index.js";

export const TIMER = 'import "timer" for Timer\n';

/** A VM that is disposed of when the test ends. */
export function openVm(options) {
  const vm = createVm(options);
  onTestFinished(() => vm.dispose());
  return vm;
}

/** What a promise rejects with. */
export function failureOf(promise) {
  return promise.then(
    () => Promise.reject(new Error("It did not fail.")),
    (error) => error,
  );
}
