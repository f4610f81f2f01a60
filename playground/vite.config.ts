import { fileURLToPath } from "node:url"
import { defineConfig } from "vite"
import { editorTypes } from "./build/types.ts"

const root = fileURLToPath(new URL("..", import.meta.url))

export default defineConfig({
  base: "./",
  plugins: [editorTypes()],
  resolve: {
    alias: [
      { find: /^telefect$/, replacement: `${root}src/index.ts` },
      { find: /^telefect\/(.+)$/, replacement: `${root}src/$1.ts` }
    ]
  },
  // A sandbox has no origin to load chunks from, so its script must be a single classic one.
  worker: { format: "iife" },
  // The themes are built on light-dark(), which the minifier would otherwise rewrite.
  build: { target: ["chrome123", "firefox124", "safari17.5"], reportCompressedSize: false, chunkSizeWarningLimit: 8000 }
})
