export type { KeyValueAdapter } from "../packages/stores/src/state/adapter-rows.ts"
export { adapterStore } from "../packages/stores/src/state/adapter.ts"
export { fileStore } from "../packages/stores/src/state/files.ts"
