// Builds the package as it is installed from git or from a clone, or packed.
import { execSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

/** In a global install from git, npm links its temporary clone into the package's place, and later deletes it. */
function isTemporaryLink() {
  const folder = process.platform === "win32" ? "node_modules" : "lib/node_modules";
  const place = join(process.env.npm_config_global_prefix ?? "", folder, "wren2js");
  return basename(process.cwd()).startsWith("git-clone") && existsSync(place) && realpathSync(place) === process.cwd();
}

if (isTemporaryLink()) {
  console.error("A global install from git needs a flag: npm install --global --install-links URL");
  process.exit(1);
}

// npm installs no tools for the path of a clone, nor for a git URL in a global install.
if (!existsSync("node_modules/typescript")) {
  run(
    "npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund --no-global --location=project --prefix .",
  );
}
run("npm run build");
run("node node_modules/typescript/bin/tsc -p tsconfig.types.json");
