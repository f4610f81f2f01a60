import { defineConfig } from "tsdown"

export default defineConfig({
  entry: {
    index: "src/index.ts",
    client: "src/client.ts",
    api: "src/api.ts",
    testing: "src/testing.ts",
    "platform/node": "packages/client/src/transport/node.ts",
    "platform/portable": "packages/client/src/transport/portable.ts"
  },
  platform: "neutral",
  target: "node20",
  fixedExtension: false,
  dts: true,
  // The user's runtime or bundler picks the transport, through the `imports` of package.json.
  deps: { neverBundle: ["#platform", /^node:/] },
  logLevel: "warn"
})
