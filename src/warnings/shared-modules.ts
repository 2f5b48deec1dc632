import type { Diagnostic } from "../diagnostics/diagnostic.js";

export interface CheckedProgram {
  /** The entry's comes first. */
  files: string[];
  warnings: Diagnostic[];
}

const keyOf = ({ file, line, column, code }: Diagnostic): string => `${file}:${line}:${column} ${code}`;

/**
 * The warnings of programs that are checked together. A module that another imports is judged as a part of that
 * program and not alone, and a warning stands only if every program with the module gives it.
 */
export function sharedWarnings(programs: readonly CheckedProgram[]): Diagnostic[] {
  const largestWith = new Map<string, number>();
  for (const { files } of programs) {
    for (const file of files) largestWith.set(file, Math.max(files.length, largestWith.get(file) ?? 0));
  }
  const whole = programs.filter(({ files }) => largestWith.get(files[0] ?? "") === files.length);
  const counts = new Map<string, number>();
  for (const { files, warnings } of whole) {
    for (const key of [...files, ...warnings.map(keyOf)]) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return whole.flatMap(({ warnings }) => warnings.filter((each) => counts.get(keyOf(each)) === counts.get(each.file)));
}
