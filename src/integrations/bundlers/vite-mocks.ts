// `vi.mock` replaces what JavaScript imports. An import in Wren is linked to the compiled module, which no object
// can stand for, so the user is told.
import { relative } from "node:path";
import type { Plugin } from "vite";
import { toSlashes } from "../disk.js";
import type { HostedProject } from "../hosted-project.js";
import { DEFINITION_QUERY, parseWrenId } from "../requests.js";

const MOCK = /\bvi\.(?:mock|doMock)\(\s*(?:import\(\s*)?(["'`])([^"'`]+\.wren)\1/g;

export function warnOfMocks(project: HostedProject): NonNullable<Plugin["transform"]> {
  /** The test that mocks each file. */
  const mocked = new Map<string, string>();
  /** A Wren file that imports each. */
  const imported = new Map<string, string>();
  const told = new Set<string>();
  const show = (path: string): string => toSlashes(relative(project.base ?? ".", path));

  return {
    filter: { code: [/\bvi\.(?:mock|doMock)\(/, DEFINITION_QUERY] },
    async handler(code, id) {
      if (!process.env.VITEST) return;
      const wren = parseWrenId(id);
      if (wren?.isDefinition) for (const path of project.importsOf(wren.path)) imported.set(toSlashes(path), wren.path);
      for (const [, , specifier = ""] of wren === undefined ? code.matchAll(MOCK) : []) {
        mocked.set((await this.resolve(specifier, id))?.id ?? "", id);
      }
      for (const [path, test] of mocked) {
        const importer = imported.get(path);
        if (importer === undefined || told.has(path)) continue;
        told.add(path);
        this.warn(
          `${show(test)} mocks ${show(path)}, but ${show(importer)} still gets the real one: vi.mock reaches only ` +
            "imports in JavaScript. To replace it for Wren too, give resolve.alias another .wren file.",
        );
      }
    },
  };
}
