// Items with commas between them. Where the author broke the lines, the breaks stay.
import type { TokenType } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import {
  type Doc,
  fill,
  filled,
  group,
  hardline,
  indent,
  join,
  line,
  softline,
  unbroken,
  willBreak,
} from "./layout.js";

/** What to do with a list that is too long for its line. */
export type Overflow = "one to a line" | "fill" | "break the last item" | "nothing";

interface Row {
  before: Doc;
  items: Doc[];
}

function onOneLine(items: Doc[], mayBreakLast: boolean): Doc {
  return join(
    " ",
    items.map((item, index) => (mayBreakLast && index === items.length - 1 ? item : unbroken(item))),
  );
}

function wrapped(items: Doc[], overflow: Overflow): Doc {
  if (items.some(willBreak)) return onOneLine(items, false);
  return overflow === "fill" ? filled(items) : group(join(line, items));
}

/** Prints from an opening bracket through the closing one. A line may break just inside either. */
export function bracketed(c: Cursor, overflow: Overflow, printItem: (index: number) => Doc): Doc {
  const open = c.take();
  const rows: Row[] = [];
  let isBroken = false;
  for (let index = 0; !c.atCloser; index++) {
    isBroken ||= c.startsLine;
    if (c.startsLine || index === 0) rows.push({ before: c.newline(index === 0), items: [] });
    else c.space(" ");
    rows.at(-1)?.items.push([printItem(index), c.takeIf(",")]);
  }
  isBroken ||= c.hasCommentsAbove;
  const comments = c.comments(rows.length > 0);
  const close = c.take();

  if (isBroken) {
    // Several rows are a table, which wrapping would spoil.
    const print = (items: Doc[]): Doc =>
      rows.length > 1 ? onOneLine(items, items.length === 1) : wrapped(items, overflow);
    return [open, indent([rows.map(({ before, items }) => [before, print(items)]), comments]), hardline, close];
  }
  const items = rows[0]?.items ?? [];
  const spansLines = items.some(willBreak);
  if (spansLines || items.length === 0 || overflow === "nothing" || overflow === "break the last item") {
    return [open, onOneLine(items, !spansLines && overflow !== "nothing"), comments, close];
  }
  return group([open, indent([softline, wrapped(items, overflow), comments]), softline, close]);
}

/** Prints items that no line break may follow, such as parameters. They fill lines that hang under the first. */
export function hanging(c: Cursor, count: number, printItem: (index: number) => Doc): Doc {
  const parts: Doc[] = [];
  for (let index = 0; index < count; index++) {
    parts.push(c.startsLine ? c.newline(index === 0) : c.space(index === 0 ? "" : line));
    parts.push(unbroken([printItem(index), c.takeIf(",")]));
  }
  return [parts[0] ?? "", fill(parts.slice(1))];
}

/** Prints from an opening bracket through the closing one, where a line may not always break just inside them. */
export function hangingInBrackets(c: Cursor, count: number, printItem: (index: number) => Doc): Doc {
  const open = c.take();
  const list = hanging(c, count, printItem);
  if (c.startsLine && (count > 0 || c.hasCommentsAbove))
    return [open, indent([list, c.comments()]), hardline, c.take()];
  // Twice the indentation sets parameters off from the body.
  return [open, indent(indent(list)), c.take()];
}

/** Prints what follows a space, or a line break if the author put one there. */
export function continued(c: Cursor, print: () => Doc): Doc {
  return c.startsLine ? indent([c.newline(true), print()]) : [c.space(" "), print()];
}

/** Prints a token and what follows it, if that token is next. */
export function introducedBy(c: Cursor, type: TokenType, print: () => Doc): Doc {
  return c.at(type) ? [c.take(type === ":" ? "" : " "), continued(c, print)] : "";
}
