// Runs a Wren file in a VM: node run.js FILE [LIMITS AS JSON]
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createVm } from "../../dist/src/index.js";

const [file, limits = "{}"] = process.argv.slice(2);
const modules = (name) => {
  const path = join(dirname(file), `${name}.wren`);
  return name.startsWith(".") && existsSync(path) ? readFileSync(path) : undefined;
};
await createVm({ modules, limits: JSON.parse(limits) }).run(readFileSync(file));
