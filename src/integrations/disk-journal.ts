// What a program compiles to depends on its files, and also on every file that was looked for and not found.
// So all those looks go through here, where a journal can record them.
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";

/** Each gives text. A list has `\0` after each item. */
const LOOKS = {
  kind(path: string): string {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats === undefined ? "" : stats.isDirectory() ? "folder" : "file";
  },
  content: (path: string): string => readFileSync(path, "latin1"),
  realPath: (path: string): string => realpathSync(path),
  /** The Wren files in a folder, and its folders with `/` after each. */
  wrenEntries(path: string): string {
    const entries = readdirSync(path, { withFileTypes: true }).sort((left, right) => (left.name < right.name ? -1 : 1));
    const wanted = entries.filter((entry) => entry.isDirectory() || (entry.isFile() && entry.name.endsWith(".wren")));
    return wanted.map((entry) => `${entry.name}${entry.isDirectory() ? "/" : ""}\0`).join("");
  },
  /** The Wren files at any depth, through links too. */
  wrenTree(path: string): string {
    const files = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".wren"));
    return files
      .sort()
      .map((file) => `${file}\0`)
      .join("");
  },
};

export type Look = keyof typeof LOOKS;
type Answer = string | { code: string | undefined; message: string };
export type JournalEntry = [look: Look, path: string, answer: Answer];

let onFile: ((path: string) => void) | undefined;

/** For a watcher: tells of each file that is read or looked for. A folder is left out, since any file in it changes it. */
export function watchLooks(listener: typeof onFile): void {
  onFile = listener;
}

function take(look: Look, path: string): string {
  if (look === "content") onFile?.(path);
  const answer = LOOKS[look](path);
  if (look === "kind" && answer !== "folder") onFile?.(path);
  return answer;
}

function isSame(answer: Answer, other: Answer): boolean {
  return typeof answer === "string" || typeof other === "string" ? answer === other : answer.message === other.message;
}

/** It takes each look once, so code that is compiled late in a run sees the files as they were at its start. */
export class DiskJournal {
  private readonly byQuestion = new Map<string, JournalEntry>();

  /** In the order in which they were made. */
  get entries(): JournalEntry[] {
    return [...this.byQuestion.values()];
  }

  /** It stops at the first difference, so it reads nothing that compiling would not, and a pipe loses nothing. */
  agreesWith(earlier: readonly JournalEntry[]): boolean {
    return earlier.every(([look, path, answer]) => isSame(this.answer(look, path), answer));
  }

  answer(look: Look, path: string): Answer {
    const question = `${look} ${path}`;
    const known = this.byQuestion.get(question);
    if (known !== undefined) return known[2];
    let answer: Answer;
    try {
      answer = take(look, path);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      answer = { code, message };
    }
    this.byQuestion.set(question, [look, path, answer]);
    return answer;
  }
}

let open: DiskJournal | undefined;

/** Runs an action whose looks at the disk go through a journal. */
export function withJournal<Result>(journal: DiskJournal, action: () => Result): Result {
  const outer = open;
  open = journal;
  try {
    return action();
  } finally {
    open = outer;
  }
}

/** It throws an error with Node's code and message. */
export function lookAt(look: Look, path: string): string {
  const answer = open?.answer(look, path) ?? take(look, path);
  if (typeof answer === "string") return answer;
  throw Object.assign(new Error(), answer);
}
