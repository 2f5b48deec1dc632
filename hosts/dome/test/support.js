import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
export const BIN = join(PACKAGE, "bin", "wren2js-dome.js");
export const DRIP = readFileSync(join(PACKAGE, "example", "drip.wav"));

/** The source of a game, from the bodies of its three methods. */
export function gameOf({ top = "", init = "", update = "", draw = "" }) {
  const methods = Object.entries({ "init()": init, "update()": update, "draw(alpha)": draw });
  return `${top}\nclass Game {\n${methods.map(([head, body]) => `static ${head} {\n${body}\n}\n`).join("")}}\n`;
}

/** A temporary folder, which is removed when the test ends. */
export class Folder {
  constructor(files = {}) {
    this.root = realpathSync(mkdtempSync(join(tmpdir(), "wren2js-dome-test-")));
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    this.write(files);
  }

  path(name) {
    return join(this.root, name);
  }

  write(files) {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), contents);
    }
  }

  dome(args, input) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
      cwd: this.root,
      encoding: "utf8",
      input,
    });
    return { status, stdout, stderr };
  }
}
