// The visitor's own programs. Each has a key to itself, so that two tabs never write over each other's.

export interface Draft {
  id: string;
  text: string;
  editedAt: number;
}

const VERSION = 1;
const KEY_PREFIX = "wren2js-playground-program:";
/** Where version 0.1.0 kept a tab's one draft, as plain text. */
const SESSION_DRAFT_KEY = "wren2js-playground-draft";
const OPEN_KEY = "wren2js-playground-open";

/** A browser may refuse storage, or have no room left. */
function orNothing<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** What could not be stored stays at hand until the tab is closed. */
const unstored = new Map<string, Draft>();

function readDraft(id: string): Draft | undefined {
  const { version, text, editedAt } = orNothing(() => JSON.parse(localStorage.getItem(KEY_PREFIX + id) ?? "")) ?? {};
  return unstored.get(id) ?? (version === VERSION && typeof text === "string" ? { id, text, editedAt } : undefined);
}

/** The last to be edited comes first. */
export function listDrafts(): Draft[] {
  const keys = (orNothing(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(KEY_PREFIX));
  const ids = new Set([...keys.map((key) => key.slice(KEY_PREFIX.length)), ...unstored.keys()]);
  return [...ids].flatMap((id) => readDraft(id) ?? []).sort((left, right) => right.editedAt - left.editedAt);
}

export const isStored = ({ id }: Draft): boolean => !unstored.has(id);

/** Whether another tab has changed or removed it since this one read it. */
const isOvertaken = ({ id, text }: Draft): boolean => readDraft(id)?.text !== text;

/** Saves a text in place of an earlier one, or as a new draft. */
export function saveDraft(text: string, earlier?: Draft): Draft {
  const editedAt = Date.now();
  const id = earlier && !isOvertaken(earlier) ? earlier.id : `${editedAt}-${Math.random().toString(36).slice(2)}`;
  const draft = { id, text, editedAt };
  try {
    localStorage.setItem(KEY_PREFIX + id, JSON.stringify({ version: VERSION, text, editedAt }));
    unstored.delete(id);
  } catch {
    unstored.set(id, draft);
  }
  return draft;
}

export function removeDraft(draft: Draft): void {
  if (isOvertaken(draft)) return;
  unstored.delete(draft.id);
  orNothing(() => localStorage.removeItem(KEY_PREFIX + draft.id));
}

/** Notes which program this tab shows, for a reload. */
export function rememberOpen(id: string): void {
  orNothing(() => sessionStorage.setItem(OPEN_KEY, id));
}

export function lastOpen(): string | undefined {
  return orNothing(() => {
    const text = sessionStorage.getItem(SESSION_DRAFT_KEY);
    if (text === null) return sessionStorage.getItem(OPEN_KEY) ?? undefined;
    const draft = saveDraft(text);
    if (isStored(draft)) sessionStorage.removeItem(SESSION_DRAFT_KEY);
    return draft.id;
  });
}
