import type { Diagnostic, Extent } from "../diagnostics/diagnostic.js";

/** What the writer probably meant. */
export interface Advice {
  /** The rule, in whole sentences. */
  says: string;
  /** The code to write, in the writer's own names. */
  write?: string | undefined;
  /** What that code replaces, if the change is certain and complete. */
  replaces?: Extent | undefined;
  /** What goes there, where `write` shows more than that. */
  replacement?: string | undefined;
}

const MAX_WIDTH = 100;

export function textOf({ says, write }: Advice): string {
  if (write === undefined) return says;
  const code = write.includes("\n") ? `Write:\n${write}`.replaceAll("\n", "\n  ") : `Write: ${write}`;
  const fitsOnLine = !(says + code).includes("\n") && says.length + code.length < MAX_WIDTH;
  return `${says}${fitsOnLine ? " " : "\n"}${code}`;
}

export function withAdvice(diagnostic: Diagnostic, advice: Advice | undefined): Diagnostic {
  if (advice === undefined) return diagnostic;
  const { write, replaces, replacement: text = write } = advice;
  const advised = { ...diagnostic, hint: textOf(advice) };
  if (replaces === undefined || text === undefined) return advised;
  return { ...advised, fix: { title: `Write: ${(write ?? text).split("\n")[0]}`, edits: [{ ...replaces, text }] } };
}

export type Rule<Subject> = (subject: Subject) => Advice | undefined;

/** The advice of the first rule that has any. */
export function firstAdvice<Subject>(rules: readonly Rule<Subject>[], subject: Subject): Advice | undefined {
  for (const rule of rules) {
    const advice = rule(subject);
    if (advice !== undefined) return advice;
  }
  return undefined;
}
