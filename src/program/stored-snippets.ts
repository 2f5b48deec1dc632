// Evaluated code is kept with its program, since a program mostly evaluates the same code each time that it starts.
import type { Realm } from "../../runtime/program/realm.js";
import type { BareScript } from "../emit/script.js";
import { storeSnippets } from "./evaluate-snippet.js";
import type { ScriptStore } from "./script-store.js";
import type { CompiledSnippet } from "./snippet.js";

/** A program can make new code without end, so only the first is kept. */
const MOST_SNIPPETS = 256;
const MOST_CHARACTERS = 2 ** 22;

type KeptSnippet = BareScript & Pick<CompiledSnippet, "isTemplate" | "variables">;

export function keepSnippets(realm: Realm, store: ScriptStore): void {
  // The store saves it as it then is.
  const total = store.value("snippets", () => ({ count: 0, characters: 0 }));
  storeSnippets(realm, (bytes, module, options, compile) => {
    const key = JSON.stringify([options, module.name, [...module.names].join(), bytes]);
    const found = store.find<KeptSnippet>(key);
    if (found !== undefined) return { ...found, script: found, diagnostics: [] };

    const snippet = compile();
    const { script, isTemplate, variables } = snippet;
    if (script === undefined || total.count >= MOST_SNIPPETS) return snippet;
    const { code, helpers, frameTable } = script;
    const characters = total.characters + key.length + code.length;
    if (characters > MOST_CHARACTERS) return snippet;
    Object.assign(total, { count: total.count + 1, characters });
    return { ...snippet, script: store.keep(key, { code, helpers, frameTable, isTemplate, variables }) };
  });
}
