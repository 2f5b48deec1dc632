// `node --import wren2js/register app.js`
import type { LanguageOptions } from "../program/options.js";
import { register } from "./loader.js";

function optionsFrom(flags: string): LanguageOptions {
  const options = {
    exact: { type: "boolean" },
    assert: { type: "string" },
    "no-extensions": { type: "boolean" },
  } as const;
  try {
    const { values } = process.getBuiltinModule("node:util").parseArgs({ args: flags.split(/\s+/), options });
    const assert = values.assert as LanguageOptions["assert"];
    return { exact: values.exact, assert, extensions: !values["no-extensions"] };
  } catch (cause) {
    throw new Error(`WREN2JS_FLAGS may hold --exact, --assert MODE and --no-extensions, but is "${flags}".`, { cause });
  }
}

const flags = process.env.WREN2JS_FLAGS?.trim();
register(flags ? optionsFrom(flags) : {});
