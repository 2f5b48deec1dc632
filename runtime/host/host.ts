/** What a realm needs from the place where it runs. All text is bytes, one in each code unit. */
export interface Host {
  write(bytes: string): void;
  writeLine(bytes: string): void;
  /** Writes to standard error, after everything written so far to standard output. */
  writeError(bytes: string): void;
  flush(): void;
  /** Hears that JavaScript may print to the same place. */
  share?(): void;
  /** `Process.allArguments`: the executable, the script, then the script's own arguments. */
  readonly arguments: readonly string[];
  /** Ends the process, if the realm may. */
  exit?(code: number): void;
}
