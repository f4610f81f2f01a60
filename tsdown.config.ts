import { defineConfig } from "tsdown"
import { distChunks } from "./scripts/dist-chunks.ts"
import { inlineUndici } from "./scripts/inline-undici.ts"
import { pageStyles } from "./scripts/page-styles.ts"

const library = defineConfig({
  entry: {
    index: "src/index.ts",
    client: "src/client.ts",
    api: "src/api.ts",
    testing: "src/testing.ts",
    layout: "src/layout.ts",
    cli: "src/cli.ts",
    // Node 20 runs module hooks in a thread of their own, which needs a file to load.
    "cli-hooks": "packages/cli/src/load/hooks.ts",
    cluster: "src/cluster.ts",
    telemetry: "src/telemetry.ts",
    sqlite: "src/sqlite.ts",
    postgres: "src/postgres.ts",
    mysql: "src/mysql.ts",
    redis: "src/redis.ts",
    stores: "src/stores.ts",
    "markdown/load": "packages/content/src/text/markdown/load.ts",
    "platform/node": "packages/client/src/transport/node.ts",
    "platform/portable": "packages/client/src/transport/portable.ts"
  },
  platform: "neutral",
  // The neutral platform reads only `exports`, which some bundled packages lack.
  inputOptions: { resolve: { mainFields: ["module", "main"] }, preserveEntrySignatures: "allow-extension" },
  target: "node20",
  fixedExtension: false,
  dts: true,
  // With telefect/api in sight, a user's compiler can name any Bot API type in the declarations that it emits.
  banner: ({ fileName }) =>
    /^(index|client|testing|layout)\.d\.ts$/.test(fileName) ? 'import "./api.js";' : undefined,
  // The user's runtime or bundler picks the transport and the parser's loader, through the `imports` of package.json.
  deps: { neverBundle: ["#markdown", "#platform", /^node:/] },
  plugins: [inlineUndici()],
  treeshake: {
    moduleSideEffects: [
      // Or a declaration file keeps a bare import of a driver whose types it no longer uses, and which users may lack.
      { test: /^(pg|mysql2|redis)(\/|$)/, external: true, sideEffects: false },
      // Or a file imports, for nothing, all that an index which it once went through exports.
      { test: /^(effect\/|#)/, external: true, sideEffects: false },
      { test: /[\\/]packages[\\/](api|client|content|bot|dialog)[\\/]src[\\/]/, sideEffects: false }
    ]
  },
  // Editors read the doc comments in the declaration files. In the code, Node would only have to skip them.
  outputOptions: { codeSplitting: distChunks, comments: { jsdoc: false } },
  copy: [{ from: "packages/content/src/text/markdown/load-lazily.cjs", to: "dist/markdown" }],
  logLevel: "warn"
})

/** The chat page of `telefect dev` and `telefect emulator`. */
const page = defineConfig({
  name: "page",
  entry: { page: "packages/cli/src/page/main.tsx" },
  outDir: "dist/page",
  platform: "browser",
  target: "es2023",
  fixedExtension: false,
  dts: false,
  minify: true,
  deps: { onlyBundle: false },
  plugins: [pageStyles("page.css")],
  copy: ["packages/cli/src/page/index.html"],
  logLevel: "warn"
})

export default [library, page]
