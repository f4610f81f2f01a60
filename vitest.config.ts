import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const root = fileURLToPath(new URL(".", import.meta.url))

export default defineConfig({
  resolve: {
    // Tests of any package may drive it through the packages above it.
    alias: [
      { find: /^@telefect\/emulator$/, replacement: `${root}packages/emulator/src/index.ts` },
      { find: "@telefect/emulator/node", replacement: `${root}packages/emulator/src/node.ts` },
      { find: /^telefect$/, replacement: `${root}src/index.ts` },
      { find: /^telefect\/(.+)$/, replacement: `${root}src/$1.ts` }
    ]
  },
  test: {
    include: ["{packages,examples,test}/**/*.test.ts", "playground/{src,build}/**/*.test.ts"],
    // Many tests wait for a process or a server, so even two cores serve several at once.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // Only a guard against hangs: no test measures time.
    testTimeout: 60_000
  }
})
