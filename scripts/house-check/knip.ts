// The configuration of knip. Entries are the files that are run, spawned or bundled by path, which no import shows.

const tests = "**/*.{test,test-d,e2e}.ts"
const library = (...entry: Array<string>) => ({ entry: [tests, ...entry], includeEntryExports: true })

export default {
  ignoreExportsUsedInFile: { interface: true, type: true },
  // What users get is used by them. The API report watches it.
  ignoreIssues: {
    "packages/{api,bot,client,dialog,emulator,telemetry}/src/**/index.ts": ["exports", "types"],
    "packages/content/src/*/public.ts": ["exports", "types"],
    // Reached through the `imports` of the root's manifest.
    "packages/client/src/transport/{node,portable}.ts": ["exports"],
    "packages/content/src/text/markdown/load.ts": ["exports"],
    "**/*.test-d.ts": ["exports"]
  },
  // Imports that a manifest does not name are for walls.ts. Two names for one value are no dead code.
  exclude: ["unlisted", "binaries", "duplicates"],
  workspaces: {
    ".": {
      entry: ["src/*.ts", "examples/*.ts", "test/**/*.test.ts", "test/bots/*.ts", "scripts/*/{main,knip,inlined}.ts"],
      ignore: ["scripts/install-test/project/**"]
    },
    "packages/*": library(),
    "packages/bench": { entry: [tests, "src/bundle/check.ts", "src/bots/*/*.ts"] },
    "packages/cli": library("test/grammy-bot.mjs"),
    "packages/codegen": library("src/compare.ts"),
    "packages/emulator": library("scripts/write-methods-page.ts"),
    playground: { entry: [tests] },
    // The pages that VitePress compiles import vue.
    site: { entry: ["config.ts", "theme/index.js"], ignoreDependencies: ["vue"] }
  }
}
