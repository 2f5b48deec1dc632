import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { GameDescription } from "../browser/page.js";
import { exactPixelsOf } from "./exact-pixels.js";
import type { Game } from "./game.js";

/** Files by name. */
export type Site = Map<string, string | Uint8Array>;

export interface SiteParts {
  script: string;
  assets: string[];
  /** What the user has chosen to keep the game's saves under. */
  id?: string | undefined;
  /** More HTML for the page. */
  extra?: string;
}

const STYLE = `
html, body { height: 100%; margin: 0; overflow: hidden; background: #000; color: #eee; color-scheme: dark; }
body { display: flex; align-items: center; justify-content: center; touch-action: none; user-select: none; }
#screen { flex: none; }
#progress { position: fixed; width: min(20em, 80%); }
#text { position: fixed; width: 1px; height: 1px; opacity: 0; font-size: 16px; pointer-events: none; }
#message { position: fixed; inset: 0; margin: 0; padding: 2em; overflow: auto; background: #000d; }
#message { font: 15px/1.4 monospace; white-space: pre-wrap; user-select: text; cursor: auto; }
`;

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function pageOf(title: string, body: string, message = ""): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<pre id="message" role="alert"${message ? "" : " hidden"}>${escapeHtml(message)}</pre>
${body}
</html>
`;
}

/** A query that changes with a file, so that no cache joins the parts of two builds. */
function versioned(name: string, contents: string | Uint8Array): string {
  return `${name}?${createHash("sha256").update(contents).digest("hex").slice(0, 10)}`;
}

export function siteOf(game: Game, { script, assets, id, extra = "" }: SiteParts): Site {
  const parts = assets.map((path) => {
    const file = readFileSync(join(game.folder, path));
    return { path, file, exact: exactPixelsOf(file) };
  });
  const pack = Buffer.concat(parts.flatMap(({ file, exact }) => (exact ? [file, exact.deflated] : [file])));
  const description: GameDescription = {
    id: id ?? game.name,
    isIdUnique: id !== undefined,
    pack: versioned("game.data", pack),
    files: parts.map(({ path, file, exact }) => ({
      path,
      size: file.length,
      pixels: exact && { width: exact.width, height: exact.height, size: exact.deflated.length },
    })),
  };
  const body = `<canvas id="screen" width="320" height="240"></canvas>
<progress id="progress" value="0" aria-label="Loading"></progress>
<input id="text" autocomplete="off" autocapitalize="off" spellcheck="false" aria-label="Text for the game">
<script id="game" type="application/json">${JSON.stringify(description).replaceAll("<", "\\u003c")}</script>
${extra}<script type="module" src="${versioned("game.js", script)}"></script>`;
  return new Map<string, string | Uint8Array>([
    ["index.html", pageOf(game.name, body)],
    ["game.js", script],
    ["game.data", pack],
  ]);
}
