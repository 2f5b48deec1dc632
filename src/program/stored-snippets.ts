// Evaluated code is kept with its program, since a program mostly evaluates the same code each time that it starts.
import { CORE_NAMES } from "../../runtime/core/names.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { BareScript } from "../emit/script.js";
import { storeSnippets } from "./evaluate-snippet.js";
import type { AroundCompiling } from "./module-scripts.js";
import type { ScriptStore } from "./script-store.js";
import type { CompiledSnippet } from "./snippet.js";

/** A program can make new code without end, and saving it is not free, so only the first is kept. */
const MOST_SNIPPETS = 1000;
const MOST_CHARACTERS = 2 ** 22;

type KeptSnippet = BareScript & Pick<CompiledSnippet, "isTemplate" | "variables">;

/** The module's variables that a snippet could mean. The compiler itself may write one of the core's names. */
function namesIn(bytes: string, { names }: WrenModule): string {
  return [...new Set(bytes.match(/[A-Za-z]\w*/g)), ...CORE_NAMES].filter((word) => names.has(word)).join();
}

export function keepSnippets(realm: Realm, store: ScriptStore, around: AroundCompiling): void {
  // The store saves it as it then is.
  const total = store.value("snippets", () => ({ count: 0, characters: 0 }));
  storeSnippets(realm, (bytes, module, options, compile) => {
    const key = JSON.stringify([options, module.name, namesIn(bytes, module), bytes]);
    const found = store.find<KeptSnippet>(key);
    if (found !== undefined) return { ...found, script: found, diagnostics: [] };

    const snippet = around(compile);
    const { script, isTemplate, variables } = snippet;
    if (script === undefined || total.count >= MOST_SNIPPETS) return snippet;
    const { code, helpers, frameTable } = script;
    const characters = total.characters + key.length + code.length;
    if (characters > MOST_CHARACTERS) return snippet;
    Object.assign(total, { count: total.count + 1, characters });
    return { ...snippet, script: store.keep(key, { code, helpers, frameTable, isTemplate, variables }) };
  });
}
