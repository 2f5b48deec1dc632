import { realPathOf } from "../integrations/disk.js";

/** The text of each file that is open in the editor. Any path that leads to a file finds it, through links too. */
export class OpenFiles {
  private readonly byRealPath = new Map<string, { path: string; text: string }>();

  /** As the editor spells them. */
  get paths(): string[] {
    return [...this.byRealPath.values()].map(({ path }) => path);
  }

  get(path: string): string | undefined {
    return this.byRealPath.get(realPathOf(path))?.text;
  }

  set(path: string, text: string): void {
    this.byRealPath.set(realPathOf(path), { path, text });
  }

  delete(path: string): void {
    for (const [realPath, file] of this.byRealPath) if (file.path === path) this.byRealPath.delete(realPath);
  }

  spellingOf(path: string): string | undefined {
    return this.byRealPath.get(realPathOf(path))?.path;
  }
}
