import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    // The tests run the built code as Node loads it.
    server: { deps: { external: [/\/dist\//] } },
    env: { WREN2JS_CACHE: "" },
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
