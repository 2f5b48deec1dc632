import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    // The tests run the built code as Node loads it.
    server: { deps: { external: [/\/dist\//] } },
    env: { WREN2JS_CACHE: "" },
    // Most tests wait for other processes, so no core is kept free.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
