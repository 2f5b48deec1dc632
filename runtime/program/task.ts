/** One entry into Wren that may wait for the event loop. It ends when none of its fibers waits. */
export class Task {
  pendingWaits = 0;
  hasFailed = false;
  /** The task that is running a module which this one waits to import. */
  awaited: Task | undefined;
  resolve!: () => void;
  reject!: (reason: unknown) => void;
  /** Settles when the task ends. */
  readonly ending = new Promise<void>((resolve, reject) => {
    this.resolve = resolve;
    this.reject = reject;
  });
}
