import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { nodeCommand, scratchPath, writeScratch } from "./tools.js";

/** The ways to run a program, and their headings. */
export const WAYS = { run: "`run`", bundle: "Bundle", loader: "Loader", plugin: "esbuild plugin" };

/** A built copy of wren2js. The method for each way gives the command that runs a program in that way. */
export class Checkout {
  constructor(root, label) {
    this.root = resolve(root);
    this.label = label;
    if (!existsSync(join(this.root, "dist"))) throw new Error(`${root} is not a built checkout of wren2js.`);
  }

  titled(title) {
    return this.label === undefined ? title : `${title}, ${this.label}`;
  }

  urlOf(path) {
    return pathToFileURL(join(this.root, "dist", "src", path)).href;
  }

  command(...args) {
    return nodeCommand(join(this.root, "bin", "wren2js.js"), ...args);
  }

  writeBundle(path, ...flags) {
    const output = scratchPath("bundle.mjs");
    const [node, ...args] = this.command("build", path, "--bundle", "-o", output, ...flags);
    execFileSync(node, args);
    return output;
  }

  run(path) {
    return this.command("run", path);
  }

  bundle(path) {
    return nodeCommand(this.writeBundle(path));
  }

  loader(path) {
    return nodeCommand("--import", this.urlOf("integrations/register.js"), importerOf(pathToFileURL(path).href));
  }

  async plugin(path) {
    const { default: wren } = await import(this.urlOf("integrations/esbuild.js"));
    const outfile = scratchPath("plugin.mjs");
    const entryPoints = [importerOf(path)];
    await build({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", plugins: [wren()] });
    return nodeCommand(outfile);
  }
}

/** A bundler would drop a bare import, since this package says that its files have no side effects. */
function importerOf(specifier) {
  return writeScratch("importer.mjs", `export * as program from ${JSON.stringify(specifier)};\n`);
}

/** The commands for a program, by their headings: each way, in each checkout. */
export async function commandsFor(path, ways, checkouts) {
  const commands = {};
  for (const way of ways) {
    for (const checkout of checkouts) commands[checkout.titled(WAYS[way])] = await checkout[way](path);
  }
  return commands;
}
