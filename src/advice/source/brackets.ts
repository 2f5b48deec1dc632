/** Lines and columns count from 0 here. */
export interface Bracket {
  mark: string;
  line: number;
  column: number;
  /** Whether a bracket of the right kind closes it. */
  isClosed: boolean;
  /** The line of that bracket. */
  endLine?: number;
  endColumn?: number;
}

const OPENERS = "([{";
const CLOSERS = ")]}";

export function closerOf(mark: string): string {
  return CLOSERS[OPENERS.indexOf(mark)] ?? "";
}

/** Every opening bracket of some masked lines, in order. A brace also ends the parentheses left open inside it. */
export function bracketsOf(masks: readonly string[]): Bracket[] {
  const all: Bracket[] = [];
  const open: Bracket[] = [];
  masks.forEach((mask, line) => {
    for (const { 0: mark, index: column } of mask.matchAll(/[()[\]{}]/g)) {
      if (OPENERS.includes(mark)) {
        const bracket = { mark, line, column, isClosed: false };
        all.push(bracket);
        open.push(bracket);
        continue;
      }
      const index = open.findLastIndex((each) => closerOf(each.mark) === mark || each.mark === "{");
      if (closerOf(open[index]?.mark ?? "?") !== mark) continue;
      for (const ended of open.splice(index)) {
        Object.assign(ended, { isClosed: closerOf(ended.mark) === mark, endLine: line, endColumn: column });
      }
    }
  });
  return all;
}

/** Those that are open at a place, outermost first. */
export function openAt(brackets: readonly Bracket[], line: number, column: number): Bracket[] {
  return brackets.filter(
    (each) =>
      (each.line - line || each.column - column) < 0 &&
      ((each.endLine ?? Infinity) - line || (each.endColumn ?? 0) - column) >= 0,
  );
}
