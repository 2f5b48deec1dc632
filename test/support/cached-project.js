import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { Project } from "./command-line.js";

/** A file's key comes after its checksum. */
const isOfCompiler = (path) => readFileSync(path, "latin1").startsWith('["bundle"', 4);

/** A project with a cache of its own. */
export class CachedProject extends Project {
  env = { ...process.env, WREN2JS_CACHE: this.path("cache") };

  exec(command, args, options) {
    return super.exec(command, args, { env: this.env, ...options });
  }

  /** The files of programs. Under a Node that did not build the package, the cache also holds the compiler's bytecode. */
  get stored() {
    const names = existsSync(this.path("cache")) ? readdirSync(this.path("cache")) : [];
    return names.map((name) => this.path(`cache/${name}`)).filter((path) => !isOfCompiler(path));
  }

  /** Whatever is compiled is stored, in a new file. So an action after which this is the same has compiled nothing. */
  get state() {
    return this.stored.map((path) => `${path} ${statSync(path).ino} ${statSync(path).size}`);
  }
}
