import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "bin", "wren2js.js");

/** A temporary folder, which is removed when the test ends. */
export class Project {
  constructor(files = {}) {
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), "wren2js-")));
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    this.write(files);
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  /** Lets the folder import `wren2js`, and these packages of ours, as if they were installed. */
  link(...packages) {
    mkdirSync(this.path("node_modules"), { recursive: true });
    symlinkSync(ROOT, this.path("node_modules/wren2js"), "junction");
    for (const name of packages)
      symlinkSync(join(ROOT, "node_modules", name), this.path(`node_modules/${name}`), "junction");
    return this;
  }

  exec(command, args, options = {}) {
    const defaults = { cwd: this.folder, encoding: "utf8", timeout: 110_000, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(command, args, { ...defaults, ...options });
    return { status, stdout, stderr };
  }

  node(args, options) {
    return this.exec(process.execPath, args, options);
  }

  wren2js(args, options) {
    return this.node([BIN, ...args], options);
  }
}

export const success = (stdout) => ({ status: 0, stdout, stderr: "" });
