import { platform } from "#platform";

export class Platform {
  static get time(): number {
    return platform.time();
  }

  /** Mangled, since every class has a `name` of its own. */
  static $get_name(): string {
    return platform.name;
  }
}
