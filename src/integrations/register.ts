// `node --import wren2js/register app.js`

import { register } from "./loader.js";
import type { LoaderOptions } from "./options.js";

function optionsFrom(flags: string): LoaderOptions {
  const options = {
    exact: { type: "boolean" },
    assert: { type: "string" },
    host: { type: "string" },
    "no-extensions": { type: "boolean" },
  } as const;
  try {
    const { values } = process.getBuiltinModule("node:util").parseArgs({ args: flags.split(/\s+/), options });
    const assert = values.assert as LoaderOptions["assert"];
    return { exact: values.exact, assert, host: values.host, extensions: !values["no-extensions"] };
  } catch (cause) {
    throw new Error(
      `WREN2JS_FLAGS may hold --exact, --assert MODE, --host NAME and --no-extensions, but is "${flags}".`,
      { cause },
    );
  }
}

const flags = process.env.WREN2JS_FLAGS?.trim();
register(flags ? optionsFrom(flags) : {});
