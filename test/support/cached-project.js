import { existsSync, readdirSync, statSync } from "node:fs";
import { Project } from "./command-line.js";

/** A project with a cache of its own. */
export class CachedProject extends Project {
  env = { ...process.env, WREN2JS_CACHE: this.path("cache") };

  exec(command, args, options) {
    return super.exec(command, args, { env: this.env, ...options });
  }

  get stored() {
    return existsSync(this.path("cache"))
      ? readdirSync(this.path("cache")).map((name) => this.path(`cache/${name}`))
      : [];
  }

  /** Whatever is compiled is stored, in a new file. So an action after which this is the same has compiled nothing. */
  get state() {
    return this.stored.map((path) => `${path} ${statSync(path).ino} ${statSync(path).size}`);
  }
}
