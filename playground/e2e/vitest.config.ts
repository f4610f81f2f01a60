import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"
import base from "../../vitest.config.ts"

export default defineConfig({
  ...base,
  root: fileURLToPath(new URL("../..", import.meta.url)),
  test: {
    include: ["playground/e2e/*.e2e.ts"],
    globalSetup: "playground/e2e/setup.ts",
    fileParallelism: false,
    // Only guards against hangs: no test measures time.
    testTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } }
  }
})
