// What the page that a build writes holds for the game.

export interface GameDescription {
  /** What keeps its saves apart from other games'. */
  id: string;
  /** Whether the id is all that does. If not, the page's folder counts too. */
  isIdUnique: boolean;
  /** The URL of the file that holds all its assets, end to end. */
  pack: string;
  /** An image may be followed by its pixels, deflated. */
  files: { path: string; size: number; pixels?: { width: number; height: number; size: number } | undefined }[];
}

function part<Kind extends HTMLElement>(id: string): Kind {
  const found = document.getElementById(id);
  if (found === null) throw new Error(`The page has no #${id}. Build a game's site with wren2js-dome.`);
  return found as Kind;
}

export const game: GameDescription = JSON.parse(part("game").textContent ?? "");
export const canvas = part<HTMLCanvasElement>("screen");
export const progress = part<HTMLProgressElement>("progress");
export const textField = part<HTMLInputElement>("text");

export function showMessage(text: string): void {
  progress.hidden = true;
  Object.assign(part("message"), { textContent: text, hidden: false });
}
