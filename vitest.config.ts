import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const src = fileURLToPath(new URL("src", import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^telefect$/, replacement: `${src}/index.ts` },
      { find: /^telefect\/(.+)$/, replacement: `${src}/$1.ts` }
    ]
  },
  test: {
    include: ["{packages,examples,test}/**/*.test.ts"],
    // Only a guard against hangs: no test measures time.
    testTimeout: 60_000
  }
})
