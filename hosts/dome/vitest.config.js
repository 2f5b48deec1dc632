import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["test/*.test.js"], env: { WREN2JS_CACHE: "" }, testTimeout: 120_000, hookTimeout: 120_000 },
});
