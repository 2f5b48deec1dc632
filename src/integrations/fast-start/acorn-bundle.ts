/*! This holds acorn, by Marijn Haverbeke, Ingvar Stepanyan and others, under the MIT licence. */
import { type Program, parse } from "acorn";

export const parseModule = (code: string): Program => parse(code, { ecmaVersion: "latest", sourceType: "module" });

export function warmUp(): void {
  parseModule(`
    import { a, b as c } from "d";
    const e = new Map([[1.5, /f[g]+/u]]), { h, ...i } = { j: [...a], k() {} };
    /** A comment. */
    export class L extends c {
      static m = null;
      #n = \`o\${h}\\n\`;
      constructor(p, q = true) { super(); this.p ??= typeof p === "r" ? -q : p?.[0]; }
      get s() { for (const t of this.p) if (!t || t >= 1) continue; else return (u) => u * t; }
      static async v() { try { for (let w = 0; w < 9; w++) await w; } catch (x) { throw x; } }
    }
    function y() { while (e) break; } // Another.
    export { y };`);
}
